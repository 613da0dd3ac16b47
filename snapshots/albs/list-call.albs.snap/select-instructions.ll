; after select-instructions, language llvm, source albs, format 1
define internal fastcc void @fn.ring() nounwind #0 {
start.1:
	tail call fastcc void @"fn.print/int"(i32 1)
	ret void
}

define internal fastcc void @"fn.program-start/lambda"(i8* %self.1) nounwind #0 {
start.1:
	tail call fastcc void @fn.ring()
	ret void
}

define internal fastcc void @"fn.program-start/lambda~2"(i8* %self.1) nounwind #0 {
start.1:
	tail call fastcc void @fn.ring()
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	notail call fastcc void @"fn.call-each/<{:void}>"(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i64, i64 }>* @"constant.program-start/buffer" to i8*), i32 0, i32 2, i32 0) noinline
	ret i32 0
}

define internal fastcc void @"fn.call-each/<{:void}>"(i8* %fs-buffer.1, i32 %fs-start.1, i32 %fs-length.1, i32 %i.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %after.1 ]
	%at-least.1 = icmp sge i32 %i.2, %fs-length.1
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	%sum.1 = add i32 %i.2, 1
	%at-least.2 = icmp sge i32 %sum.1, %fs-length.1
	br i1 %at-least.2, label %then.2, label %else.2

then.2:
	%slot.1 = add i32 %fs-start.1, %i.2
	%0 = zext i32 %slot.1 to i64
	%1 = mul i64 %0, 8
	%slot.2 = getelementptr inbounds i8, i8* %fs-buffer.1, i64 %1
	%2 = getelementptr inbounds i8, i8* %slot.2, i64 24
	%3 = bitcast i8* %2 to i8**
	%item.1 = load i8*, i8** %3, !tbaa !13
	%word.1 = ptrtoint i8* %item.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	switch i32 %key.1, label %"program-start/lambda~2.1" [
		i32 1, label %"program-start/lambda.1"
	]

"program-start/lambda.1":
	tail call fastcc void @"fn.program-start/lambda"(i8* %item.1) noinline
	ret void

"program-start/lambda~2.1":
	tail call fastcc void @"fn.program-start/lambda~2"(i8* %item.1) noinline
	ret void

else.2:
	%slot.3 = add i32 %fs-start.1, %i.2
	%4 = zext i32 %slot.3 to i64
	%5 = mul i64 %4, 8
	%slot.4 = getelementptr inbounds i8, i8* %fs-buffer.1, i64 %5
	%6 = getelementptr inbounds i8, i8* %slot.4, i64 24
	%7 = bitcast i8* %6 to i8**
	%item.2 = load i8*, i8** %7, !tbaa !13
	%word.2 = ptrtoint i8* %item.2 to i64
	%key.2 = trunc i64 %word.2 to i32
	switch i32 %key.2, label %"program-start/lambda~2.2" [
		i32 1, label %"program-start/lambda.2"
	]

"program-start/lambda.2":
	notail call fastcc void @"fn.program-start/lambda"(i8* %item.2)
	br label %after.1

"program-start/lambda~2.2":
	notail call fastcc void @"fn.program-start/lambda~2"(i8* %item.2)
	br label %after.1

after.1:
	br label %loop.1
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind #0 {
start.1:
	call void @albsc_write_int(i32 %value.1)
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
}

@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32, i64, i64 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 2, i32 2, i32 8, i64 1, i64 3 }>, align 8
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
