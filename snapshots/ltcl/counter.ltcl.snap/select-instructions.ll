; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @"fn.counter/tick"(i8* %count.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %count.1, i64 16
	%1 = bitcast i8* %0 to i32*
	%count.2 = load i32, i32* %1, !tbaa !15
	%sum.1 = add i32 %count.2, 1
	%2 = getelementptr inbounds i8, i8* %count.1, i64 16
	%3 = bitcast i8* %2 to i32*
	store i32 %sum.1, i32* %3, !tbaa !15
	ret i32 %sum.1
}

define internal fastcc i32 @fn.counter(i32 %count.1) nounwind #0 {
start.1:
	%fill.1 = sext i32 %count.1 to i64
	%fill.2 = inttoptr i64 %fill.1 to i8*
	%count.2 = call i8* @albsc_array(i32 1, i8* %fill.2, i32 0)
	%result.1 = notail call fastcc i32 @"fn.counter/tick"(i8* %count.2)
	call void @albsc.release-object(i8* %count.2)
	ret i32 %result.1
}

define internal fastcc i32 @fn.program-start() nounwind #0 {
start.1:
	%result.1 = notail call fastcc i32 @fn.counter(i32 0)
	notail call fastcc void @fn.print-value(i32 %result.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i32 %value.1) nounwind #0 {
start.1:
	call void @albsc_write_int(i32 %value.1)
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 {
start.1:
	ret void
}

define internal void @albsc.release-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%unshared.1 = call i1 @albsc.is-unshared(i8* %object.1)
	br i1 %unshared.1, label %then.1, label %else.1

then.1:
	call void @albsc_free(i8* %object.1)
	ret void

else.1:
	call void @albsc.release-shared(i8* %object.1)
	ret void
}

define internal i1 @albsc.is-unshared(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%1 = icmp eq i32 %load.1, 1
	ret i1 %1
}

define internal void @albsc.release-shared(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%difference.1 = sub i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %difference.1, i32* %1, !tbaa !5
	ret void
}

declare hidden i8* @albsc_array(i32 %0, i8* %1, i32 %2) nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden void @albsc_free(i8* %0) nounwind

define i32 @albsc_main() {
start:
	%0 = call fastcc i32 @fn.program-start()
	ret i32 %0
}


define void @albsc_release_globals() {
start:
	call fastcc void @fn.program-end()
	ret void
}

@albsc_free_lists = external hidden global [65 x i8*]

attributes #0 = { "probe-stack"="inline-asm" "stack-probe-size"="1048576" }

!0 = !{!"branch_weights", i32 100, i32 1}
!1 = !{i32 1, i32 2147483647}
!2 = !{!"albsc"}
!3 = !{!4, !4, i64 0}
!4 = !{!"header", !2, i64 0}
!5 = !{!6, !6, i64 0}
!6 = !{!"count", !4, i64 0}
!7 = !{!8, !8, i64 0}
!8 = !{!"tag", !4, i64 0}
!9 = !{!10, !10, i64 0}
!10 = !{!"field", !2, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"window", !2, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"slot", !2, i64 0}
!15 = !{!16, !16, i64 0}
!16 = !{!"mutable-slot", !2, i64 0}
!17 = !{!18, !18, i64 0}
!18 = !{!"global", !2, i64 0}
!19 = !{!20, !20, i64 0}
!20 = !{!"free-list", !2, i64 0}
