; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.share(i32 %people.1) nounwind {
start.1:
	%unequal.1 = icmp ne i32 %people.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 37, i8* bitcast ([25 x i8]* @text.1 to i8*), i32 60)
	unreachable

passed.1:
	%0 = icmp eq i32 %people.1, -1
	%1 = select i1 %0, i32 1, i32 %people.1
	%2 = sub i32 0, 60
	%3 = select i1 %0, i32 %2, i32 60
	%4 = sdiv i32 %3, %1
	ret i32 %4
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
	%result.1 = notail call fastcc i32 @fn.share(i32 4)
	notail call fastcc void @"fn.print/int"(i32 %result.1)
	%buffer.1 = call i8* @albsc_read_bytes()
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%1 = bitcast i8* %0 to i32*
	%length.1 = load i32, i32* %1, !tbaa !4
	call void @albsc.release_flat(i8* %buffer.1)
	%result.2 = notail call fastcc i32 @fn.share(i32 %length.1)
	notail call fastcc void @"fn.print/int"(i32 %result.2)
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

@text.1 = private constant [25 x i8] c"division by zero: %i / 0\00"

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

declare hidden void @albsc_free_flat(i8*) nounwind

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
