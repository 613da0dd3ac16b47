; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.stairs(i32 %n.1) nounwind #0 {
start.1:
	%less.1 = icmp slt i32 %n.1, 2
	br i1 %less.1, label %then.1, label %else.1

then.1:
	ret i32 1

else.1:
	%difference.1 = sub i32 %n.1, 1
	%less.2 = icmp slt i32 %difference.1, 2
	br i1 %less.2, label %then.2, label %else.2

then.2:
	br label %after.3

else.2:
	%difference.2 = sub i32 %difference.1, 1
	%less.3 = icmp slt i32 %difference.2, 2
	br i1 %less.3, label %then.3, label %else.3

then.3:
	br label %after.1

else.3:
	%difference.3 = sub i32 %difference.2, 1
	%result.7 = notail call fastcc i32 @fn.stairs(i32 %difference.3)
	%difference.4 = sub i32 %difference.2, 2
	%result.8 = notail call fastcc i32 @fn.stairs(i32 %difference.4)
	%result.9 = add i32 %result.7, %result.8
	br label %after.1

after.1:
	%result.1 = phi i32 [ 1, %then.3 ], [ %result.9, %else.3 ]
	%difference.5 = sub i32 %difference.1, 2
	%less.4 = icmp slt i32 %difference.5, 2
	br i1 %less.4, label %then.4, label %else.4

then.4:
	br label %after.2

else.4:
	%difference.6 = sub i32 %difference.5, 1
	%result.10 = notail call fastcc i32 @fn.stairs(i32 %difference.6)
	%difference.7 = sub i32 %difference.5, 2
	%result.11 = notail call fastcc i32 @fn.stairs(i32 %difference.7)
	%result.12 = add i32 %result.10, %result.11
	br label %after.2

after.2:
	%result.2 = phi i32 [ 1, %then.4 ], [ %result.12, %else.4 ]
	%result.13 = add i32 %result.1, %result.2
	br label %after.3

after.3:
	%result.3 = phi i32 [ 1, %then.2 ], [ %result.13, %after.2 ]
	%difference.8 = sub i32 %n.1, 2
	%less.5 = icmp slt i32 %difference.8, 2
	br i1 %less.5, label %then.5, label %else.5

then.5:
	br label %after.6

else.5:
	%difference.9 = sub i32 %difference.8, 1
	%less.6 = icmp slt i32 %difference.9, 2
	br i1 %less.6, label %then.6, label %else.6

then.6:
	br label %after.4

else.6:
	%difference.10 = sub i32 %difference.9, 1
	%result.14 = notail call fastcc i32 @fn.stairs(i32 %difference.10)
	%difference.11 = sub i32 %difference.9, 2
	%result.15 = notail call fastcc i32 @fn.stairs(i32 %difference.11)
	%result.16 = add i32 %result.14, %result.15
	br label %after.4

after.4:
	%result.4 = phi i32 [ 1, %then.6 ], [ %result.16, %else.6 ]
	%difference.12 = sub i32 %difference.8, 2
	%less.7 = icmp slt i32 %difference.12, 2
	br i1 %less.7, label %then.7, label %else.7

then.7:
	br label %after.5

else.7:
	%difference.13 = sub i32 %difference.12, 1
	%result.17 = notail call fastcc i32 @fn.stairs(i32 %difference.13)
	%difference.14 = sub i32 %difference.12, 2
	%result.18 = notail call fastcc i32 @fn.stairs(i32 %difference.14)
	%result.19 = add i32 %result.17, %result.18
	br label %after.5

after.5:
	%result.5 = phi i32 [ 1, %then.7 ], [ %result.19, %else.7 ]
	%result.20 = add i32 %result.4, %result.5
	br label %after.6

after.6:
	%result.6 = phi i32 [ 1, %then.5 ], [ %result.20, %after.5 ]
	%0 = add i32 %result.3, %result.6
	ret i32 %0
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i32 @fn.stairs(i32 5) noinline
	notail call fastcc void @"fn.print/int"(i32 %result.1) noinline
	ret i32 0
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind #0 noinline optnone {
start.1:
	call void @albsc_write_int(i32 %value.1)
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
}

declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind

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
!16 = !{!"length", !10, i64 0}
!17 = !{!18, !18, i64 0}
!18 = !{!"mutable-slot", !10, i64 0}
!19 = !{!20, !20, i64 0}
!20 = !{!"global", !2, i64 0}
!21 = !{!22, !22, i64 0}
!22 = !{!"free-list", !2, i64 0}
