; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @"fn.adder/add"(i8* %self.1, i32 %n.1) nounwind {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i32*
	%step.1 = load i32, i32* %1, !tbaa !3
	%2 = call i1 @albsc.is_unshared(i8* %self.1)
	br i1 %2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free_cell(i8* %self.1, i64 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release_shared(i8* %self.1)
	br label %dismantled.1

dismantled.1:
	%3 = add i32 %n.1, %step.1
	ret i32 %3
}

define internal fastcc i8* @fn.adder(i32 %step.1) nounwind {
start.1:
	%add.1 = call i8* @albsc.allocate(i64 3, i64 1123597804371969)
	%0 = getelementptr inbounds i8, i8* %add.1, i64 16
	%1 = bitcast i8* %0 to i32*
	store i32 %step.1, i32* %1, !tbaa !3
	%2 = getelementptr inbounds i8, i8* %add.1, i64 8
	%3 = bitcast i8* %2 to i8**
	store i8* bitcast (i32 (i8*, i32)* @"fn.adder/add" to i8*), i8** %3, !tbaa !3
	ret i8* %add.1
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i8* @fn.adder(i32 1)
	%result.2 = notail call fastcc i8* @fn.adder(i32 10)
	%buffer.1 = call i8* @albsc_buffer(i32 2, i32 8, i32 1, i32 1)
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 24
	%1 = bitcast i8* %0 to i8**
	store i8* %result.1, i8** %1, !tbaa !5
	%2 = getelementptr inbounds i8, i8* %buffer.1, i64 32
	%3 = bitcast i8* %2 to i8**
	store i8* %result.2, i8** %3, !tbaa !5
	%buffer.2 = call i8* @albsc_read_bytes()
	%4 = getelementptr inbounds i8, i8* %buffer.2, i64 12
	%5 = bitcast i8* %4 to i32*
	%length.1 = load i32, i32* %5, !tbaa !4
	call void @albsc.release_flat(i8* %buffer.2)
	%at-least.1 = icmp sge i32 %length.1, 0
	%less.1 = icmp slt i32 %length.1, 2
	%both.1 = and i1 %at-least.1, %less.1
	br i1 %both.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 6, i32 7, i8* bitcast ([49 x i8]* @text.1 to i8*), i32 %length.1, i32 2)
	unreachable

passed.1:
	%slot.1 = add i32 0, %length.1
	%6 = zext i32 %slot.1 to i64
	%7 = mul i64 %6, 8
	%8 = getelementptr inbounds i8, i8* %buffer.1, i64 %7
	%9 = getelementptr inbounds i8, i8* %8, i64 24
	%10 = bitcast i8* %9 to i8**
	%item.1 = load i8*, i8** %10, !tbaa !5
	call void @albsc.retain(i8* %item.1)
	call void @albsc.release(i8* %buffer.1)
	%11 = getelementptr inbounds i8, i8* %item.1, i64 8
	%12 = bitcast i8* %11 to i8**
	%13 = load i8*, i8** %12, !tbaa !3
	%14 = bitcast i8* %13 to i32 (i8*, i32)*
	%result.3 = notail call fastcc i32 %14(i8* %item.1, i32 5)
	notail call fastcc void @"fn.print/int"(i32 %result.3)
	ret i32 0
}

define i32 @albsc_main() {
start.1:
	%0 = call fastcc i32 @fn.program-start()
	ret i32 %0
}

define void @albsc_release_globals() {
start.1:
	ret void
}

@text.1 = private constant [49 x i8] c"index %i is out of range for a list of length %i\00"

; Takes a cell off the free list for its size. A free cell's first word links to the next.
define internal i8* @albsc.allocate(i64 %words, i64 %header) alwaysinline nounwind {
start:
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %found = icmp ne i8* %first, null
  br i1 %found, label %take, label %refill, !prof !9
refill:
  %fresh = call i8* @albsc_refill(i64 %words)
  br label %take
take:
  %cell = phi i8* [ %first, %start ], [ %fresh, %refill ]
  %link = bitcast i8* %cell to i8**
  %next = load i8*, i8** %link, !tbaa !0
  store i8* %next, i8** %list, !tbaa !8
  %header.address = bitcast i8* %cell to i64*
  store i64 %header, i64* %header.address, !tbaa !0
  ret i8* %cell
}

define internal void @albsc.free_cell(i8* %cell, i64 %words) alwaysinline nounwind {
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %link = bitcast i8* %cell to i8**
  store i8* %first, i8** %link, !tbaa !0
  store i8* %cell, i8** %list, !tbaa !8
  ret void
}

define internal void @albsc.retain(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1, !range !10
  %more = add nuw nsw i32 %count, 1
  store i32 %more, i32* %address, !tbaa !1
  ret void
}

define internal void @albsc.release(i8* %object) alwaysinline nounwind {
  %last = call i1 @albsc.is_unshared(i8* %object)
  br i1 %last, label %free, label %shared
free:
  call void @albsc_free(i8* %object)
  ret void
shared:
  call void @albsc.release_shared(i8* %object)
  ret void
}

; The same for an object that holds no references.
define internal void @albsc.release_flat(i8* %object) alwaysinline nounwind {
  %last = call i1 @albsc.is_unshared(i8* %object)
  br i1 %last, label %free, label %shared
free:
  call void @albsc_free_flat(i8* %object)
  ret void
shared:
  call void @albsc.release_shared(i8* %object)
  ret void
}

define internal void @albsc.release_shared(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1
  %fewer = add nsw i32 %count, -1
  store i32 %fewer, i32* %address, !tbaa !1
  ret void
}

define internal i1 @albsc.is_unshared(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1, !range !10
  %unshared = icmp eq i32 %count, 1
  ret i1 %unshared
}

@albsc_free_lists = external hidden global [65 x i8*]

declare hidden i8* @albsc_refill(i64) cold nounwind

declare hidden void @albsc_free(i8*) nounwind

declare hidden void @albsc_free_flat(i8*) nounwind

declare hidden i8* @albsc_buffer(i32, i32, i32, i32) nounwind

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind

declare hidden i8* @albsc_read_bytes() nounwind

; Kinds of memory that never overlap, but that a header holds a count and a tag.
!0 = !{!12, !12, i64 0}
!1 = !{!13, !13, i64 0}
!2 = !{!14, !14, i64 0}
!3 = !{!15, !15, i64 0}
!4 = !{!16, !16, i64 0}
!5 = !{!17, !17, i64 0}
!6 = !{!18, !18, i64 0}
!7 = !{!19, !19, i64 0}
!8 = !{!20, !20, i64 0}
!9 = !{!"branch_weights", i32 100, i32 1}
!10 = !{i32 1, i32 2147483647}
!11 = !{!"albsc"}
!12 = !{!"header", !11, i64 0}
!13 = !{!"count", !12, i64 0}
!14 = !{!"tag", !12, i64 0}
!15 = !{!"field", !11, i64 0}
!16 = !{!"window", !11, i64 0}
!17 = !{!"slot", !11, i64 0}
!18 = !{!"mutable slot", !11, i64 0}
!19 = !{!"global", !11, i64 0}
!20 = !{!"free list", !11, i64 0}
