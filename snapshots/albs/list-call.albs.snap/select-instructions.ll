; after select-instructions, language llvm, source albs, format 1
define internal fastcc void @fn.ring() nounwind #0 {
start.1:
	tail call fastcc void @"fn.print/int"(i32 1)
	ret void
}

define internal fastcc void @"fn.program-start/lambda"(i8* %self.1) nounwind #0 {
start.1:
	call void @albsc.release-object(i8* %self.1)
	tail call fastcc void @fn.ring()
	ret void
}

define internal fastcc void @"fn.program-start/lambda~2"(i8* %self.1) nounwind #0 {
start.1:
	call void @albsc.release-object(i8* %self.1)
	tail call fastcc void @fn.ring()
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind #0 {
start.1:
	notail call fastcc void @"fn.call-each/<{:void}>"(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i8*, i8* }>* @"constant.program-start/buffer" to i8*), i32 0, i32 2, i32 0)
	ret i32 0
}

define internal fastcc void @"fn.call-each/<{:void}>"(i8* %fs-buffer.1, i32 %fs-start.1, i32 %fs-length.1, i32 %i.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %else.2 ]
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
	call void @albsc.retain-object(i8* %item.1)
	%4 = getelementptr inbounds i8, i8* %item.1, i64 8
	%5 = bitcast i8* %4 to i8**
	%code.1 = load i8*, i8** %5, !tbaa !9
	%6 = bitcast i8* %code.1 to void (i8*)*
	tail call fastcc void %6(i8* %item.1)
	ret void

else.2:
	%slot.3 = add i32 %fs-start.1, %i.2
	%7 = zext i32 %slot.3 to i64
	%8 = mul i64 %7, 8
	%slot.4 = getelementptr inbounds i8, i8* %fs-buffer.1, i64 %8
	%9 = getelementptr inbounds i8, i8* %slot.4, i64 24
	%10 = bitcast i8* %9 to i8**
	%item.2 = load i8*, i8** %10, !tbaa !13
	call void @albsc.retain-object(i8* %item.2)
	%11 = getelementptr inbounds i8, i8* %item.2, i64 8
	%12 = bitcast i8* %11 to i8**
	%code.2 = load i8*, i8** %12, !tbaa !9
	%13 = bitcast i8* %code.2 to void (i8*)*
	notail call fastcc void %13(i8* %item.2)
	br label %loop.1
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind #0 {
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

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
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

@"constant.program-start/closure" = internal global <{ i32, i32, i8* }> <{ i32 u0x10000000, i32 65000, i8* bitcast (void (i8*)* @"fn.program-start/lambda" to i8*) }>, align 8
@"constant.program-start/closure~2" = internal global <{ i32, i32, i8* }> <{ i32 u0x10000000, i32 65000, i8* bitcast (void (i8*)* @"fn.program-start/lambda~2" to i8*) }>, align 8
@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32, i8*, i8* }> <{ i32 u0x10000000, i32 65001, i32 0, i32 2, i32 2, i32 65544, i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*), i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure~2" to i8*) }>, align 8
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
