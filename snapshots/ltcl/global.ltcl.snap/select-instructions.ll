; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.note() nounwind {
start.1:
	%calls.1 = load i32, i32* @global.calls, !tbaa !7
	%sum.1 = add i32 %calls.1, 1
	store i32 %sum.1, i32* @global.calls, !tbaa !7
	ret i32 %sum.1
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	store i32 0, i32* @global.calls, !tbaa !7
	%unused.1 = notail call fastcc i32 @fn.note()
	%result.1 = notail call fastcc i32 @fn.note()
	notail call fastcc void @fn.print-value(i32 %result.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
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

@global.calls = internal global i32 zeroinitializer, align 8

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind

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
