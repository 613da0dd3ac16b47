; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%array.1 = call i8* @albsc_array(i32 1, i8* inttoptr (i64 1 to i8*), i32 1)
	%0 = getelementptr inbounds i8, i8* %array.1, i64 8
	%1 = bitcast i8* %0 to i32*
	%length.1 = load i32, i32* %1, !tbaa !3
	%less.1 = icmp slt i32 0, %length.1
	%both.1 = and i1 true, %less.1
	br i1 %both.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 1, i8* bitcast ([58 x i8]* @text.1 to i8*), i32 0, i32 %length.1)
	unreachable

passed.1:
	call void @albsc.retain(i8* %array.1)
	%2 = zext i32 0 to i64
	%3 = mul i64 %2, 8
	%4 = getelementptr inbounds i8, i8* %array.1, i64 %3
	%5 = getelementptr inbounds i8, i8* %4, i64 16
	%6 = bitcast i8* %5 to i8**
	%7 = load i8*, i8** %6, !tbaa !6
	store i8* %array.1, i8** %6, !tbaa !6
	call void @albsc.release_any(i8* %7)
	%8 = getelementptr inbounds i8, i8* %array.1, i64 8
	%9 = bitcast i8* %8 to i32*
	%length.2 = load i32, i32* %9, !tbaa !3
	%less.2 = icmp slt i32 0, %length.2
	%both.2 = and i1 true, %less.2
	br i1 %both.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 21, i8* bitcast ([58 x i8]* @text.2 to i8*), i32 0, i32 %length.2)
	unreachable

passed.2:
	%10 = zext i32 0 to i64
	%11 = mul i64 %10, 8
	%12 = getelementptr inbounds i8, i8* %array.1, i64 %11
	%13 = getelementptr inbounds i8, i8* %12, i64 16
	%14 = bitcast i8* %13 to i8**
	%result.1 = load i8*, i8** %14, !tbaa !6
	%same.1 = notail call fastcc i1 @fn.same-values(i8* %array.1, i8* %result.1)
	call void @albsc.release(i8* %array.1)
	notail call fastcc void @fn.print-value(i1 %same.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i1 %value.1) nounwind {
start.1:
	br i1 %value.1, label %then.1, label %else.1

then.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.print-value/text-buffer" to i8*), i32 0, i32 4)
	br label %after.1

else.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [5 x i8] }* @"constant.print-value/text-buffer~2" to i8*), i32 0, i32 5)
	br label %after.1

after.1:
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i1 @fn.same-values(i8* %a.1, i8* %b.1) nounwind {
start.1:
	%0 = call i1 @albsc.is_immediate(i8* %b.1)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	br label %else.1

object.1:
	%1 = call i32 @albsc.tag(i8* %b.1)
	switch i32 %1, label %else.1 [
		i32 65002, label %open-array.1
	]

open-array.1:
	br label %array.1

array.1:
	%2 = icmp eq i8* %a.1, %b.1
	ret i1 %2

else.1:
	ret i1 false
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

@"constant.print-value/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"TRUE" }, align 8
@"constant.print-value/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [5 x i8] } { i64 279177437642752, i32 0, i32 5, i32 5, i16 1, i16 0, [5 x i8] c"FALSE" }, align 8
@text.1 = private constant [58 x i8] c"arrayInsert got the index %i, but the array has length %i\00"
@text.2 = private constant [58 x i8] c"arrayLookup got the index %i, but the array has length %i\00"

define internal void @albsc.release_any(i8* %reference) alwaysinline nounwind {
  %immediate = call i1 @albsc.is_immediate(i8* %reference)
  br i1 %immediate, label %done, label %object
object:
  call void @albsc.release(i8* %reference)
  br label %done
done:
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

define internal i32 @albsc.tag(i8* %object) alwaysinline nounwind {
  %bytes = getelementptr inbounds i8, i8* %object, i64 4
  %address = bitcast i8* %bytes to i16*
  %short = load i16, i16* %address, !tbaa !2
  %tag = zext i16 %short to i32
  ret i32 %tag
}

define internal i1 @albsc.is_immediate(i8* %reference) alwaysinline nounwind {
  %key = call i32 @albsc.key(i8* %reference)
  %low = and i32 %key, 1
  %immediate = icmp ne i32 %low, 0
  ret i1 %immediate
}

; The low half of an immediate is twice its tag, plus one.
define internal i32 @albsc.key(i8* %reference) alwaysinline nounwind {
  %word = ptrtoint i8* %reference to i64
  %key = trunc i64 %word to i32
  ret i32 %key
}

declare hidden void @albsc_free(i8*) nounwind

declare hidden i8* @albsc_array(i32, i8*, i32) nounwind

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_bytes(i8*, i32, i32) nounwind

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
