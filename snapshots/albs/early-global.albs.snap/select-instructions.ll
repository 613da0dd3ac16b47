; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.peek(i1 %really.1) nounwind {
start.1:
	br i1 %really.1, label %then.1, label %else.1

then.1:
	%0 = load i8, i8* @"global.limit/ready", !tbaa !7
	%"limit/ready.1" = trunc i8 %0 to i1
	br i1 %"limit/ready.1", label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 5, i8* bitcast ([42 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	ret i32 3

else.1:
	ret i32 0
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
	%0 = zext i1 false to i8
	store i8 %0, i8* @"global.limit/ready", !tbaa !7
	%result.1 = notail call fastcc i32 @fn.peek(i1 false)
	notail call fastcc void @"fn.print/int"(i32 %result.1)
	store i32 3, i32* @global.limit, !tbaa !7
	%1 = zext i1 true to i8
	store i8 %1, i8* @"global.limit/ready", !tbaa !7
	%result.2 = notail call fastcc i32 @fn.peek(i1 true)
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

@global.limit = internal global i32 zeroinitializer, align 8
@"global.limit/ready" = internal global i8 zeroinitializer, align 8
@text.1 = private constant [42 x i8] c"limit has no value yet, but peek reads it\00"

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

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
