; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	call void @albsc_expect_arrays()
	%null.1 = inttoptr i64 1 to i8*
	%array.1 = call i8* @albsc.allocate(i32 3, i32 65002, i32 1)
	%0 = getelementptr inbounds i8, i8* %array.1, i64 8
	%1 = bitcast i8* %0 to i32*
	store i32 1, i32* %1, !tbaa !15
	%2 = getelementptr inbounds i8, i8* %array.1, i64 16
	%3 = bitcast i8* %2 to i8**
	store i8* %null.1, i8** %3, !tbaa !17
	%4 = getelementptr inbounds i8, i8* %array.1, i64 8
	%5 = bitcast i8* %4 to i32*
	%length.1 = load i32, i32* %5, !tbaa !15
	%less.1 = icmp slt i32 0, %length.1
	br i1 %less.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 1, i8* bitcast ([58 x i8]* @text.1 to i8*), i32 0, i32 %length.1)
	unreachable

passed.1:
	call void @albsc.retain-object(i8* %array.1)
	%6 = getelementptr inbounds i8, i8* %array.1, i64 16
	%7 = bitcast i8* %6 to i8**
	%old.1 = load i8*, i8** %7, !tbaa !17
	%8 = getelementptr inbounds i8, i8* %array.1, i64 16
	%9 = bitcast i8* %8 to i8**
	store i8* %array.1, i8** %9, !tbaa !17
	call void @albsc.release-any(i8* %old.1)
	%10 = getelementptr inbounds i8, i8* %array.1, i64 16
	%11 = bitcast i8* %10 to i8**
	%result.1 = load i8*, i8** %11, !tbaa !17
	%same.1 = notail call fastcc i1 @fn.same-values(i8* %array.1, i8* %result.1) noinline
	call void @albsc.release-object(i8* %array.1)
	notail call fastcc void @fn.print-value(i1 %same.1) noinline
	ret i32 0
}

define internal fastcc i1 @fn.same-values(i8* %left.1, i8* %right.1) nounwind #0 noinline optnone {
start.1:
	%word.1 = ptrtoint i8* %right.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %else.1, label %object.1

object.1:
	%0 = getelementptr inbounds i8, i8* %right.1, i64 4
	%1 = bitcast i8* %0 to i32*
	%header.1 = load i32, i32* %1, !tbaa !7
	%tag.1 = and i32 %header.1, u0xFFFF
	switch i32 %tag.1, label %else.1 [
		i32 65002, label %open-array.1
	]

open-array.1:
	br label %array.1

array.1:
	%2 = icmp eq i8* %left.1, %right.1
	ret i1 %2

else.1:
	ret i1 false
}

define internal fastcc void @fn.print-value(i1 %value.1) nounwind #0 noinline optnone {
start.1:
	br i1 %value.1, label %then.1, label %else.1

then.1:
	call void @albsc_write_bytes(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [4 x i8] }>* @"constant.print-value/text-buffer" to i8*), i32 0, i32 4)
	br label %after.1

else.1:
	call void @albsc_write_bytes(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [5 x i8] }>* @"constant.print-value/text-buffer~2" to i8*), i32 0, i32 5)
	br label %after.1

after.1:
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
}

define internal i8* @albsc.allocate(i32 %words.1, i32 %tag.1, i32 %counted.1) alwaysinline nounwind {
start.1:
	%0 = zext i32 %words.1 to i64
	%1 = mul i64 %0, 8
	%list.1 = getelementptr inbounds i8, i8* bitcast ([65 x i8*]* @albsc_free_lists to i8*), i64 %1
	%2 = bitcast i8* %list.1 to i8**
	%first.1 = load i8*, i8** %2, !tbaa !21
	%converted.1 = ptrtoint i8* %first.1 to i64
	%unequal.1 = icmp ne i64 %converted.1, 0
	br i1 %unequal.1, label %then.1, label %else.1, !prof !0

then.1:
	br label %after.1

else.1:
	%converted.2 = sext i32 %words.1 to i64
	call preserve_mostcc void @refill.cells(i64 %converted.2)
	%cell.2 = load i8*, i8** @refill.result
	br label %after.1

after.1:
	%cell.1 = phi i8* [ %first.1, %then.1 ], [ %cell.2, %else.1 ]
	%3 = bitcast i8* %cell.1 to i8**
	%load.1 = load i8*, i8** %3, !tbaa !3
	%4 = bitcast i8* %list.1 to i8**
	store i8* %load.1, i8** %4, !tbaa !21
	call void @albsc.set-header(i8* %cell.1, i32 %words.1, i32 %tag.1, i32 %counted.1)
	ret i8* %cell.1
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

define internal void @albsc.release-any(i8* %value.1) alwaysinline nounwind {
start.1:
	%result.1 = call i1 @albsc.is-immediate(i8* %value.1)
	br i1 %result.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	call void @albsc.release-object(i8* %value.1)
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

define internal void @albsc.set-header(i8* %cell.1, i32 %words.1, i32 %tag.1, i32 %counted.1) alwaysinline nounwind {
start.1:
	%product.1 = mul i32 %words.1, 65536
	%product.2 = mul i32 %counted.1, u0x1000000
	%sum.1 = add i32 %product.1, %product.2
	%sum.2 = add i32 %tag.1, %sum.1
	%0 = zext i32 1 to i64
	%1 = zext i32 %sum.2 to i64
	%2 = shl i64 %1, 32
	%halves.1 = or i64 %0, %2
	%3 = bitcast i8* %cell.1 to i64*
	store i64 %halves.1, i64* %3, !tbaa !3
	ret void
}

define internal i1 @albsc.is-immediate(i8* %value.1) alwaysinline nounwind {
start.1:
	%converted.1 = ptrtoint i8* %value.1 to i64
	%converted.2 = trunc i64 %converted.1 to i32
	%both.1 = and i32 %converted.2, 1
	%0 = icmp ne i32 %both.1, 0
	ret i1 %0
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

@"constant.print-value/text-buffer" = internal global <{ i32, i32, i32, i32, i32, i32, [4 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 4, i32 4, i32 1, [4 x i8] c"TRUE" }>, align 8
@"constant.print-value/text-buffer~2" = internal global <{ i32, i32, i32, i32, i32, i32, [5 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 5, i32 5, i32 1, [5 x i8] c"FALSE" }>, align 8
declare hidden void @albsc_expect_arrays() nounwind
@text.1 = private constant [58 x i8] c"arrayInsert got the index %i, but the array has length %i\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden void @albsc_write_bytes(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden i8* @albsc_refill(i64 %0) nounwind
@refill.result = internal global i8* null, align 8

define internal preserve_mostcc void @refill.cells(i64 %words) cold noinline nounwind {
start:
	%0 = call i8* @albsc_refill(i64 %words)
	store i8* %0, i8** @refill.result
	ret void
}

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
!16 = !{!"length", !10, i64 0}
!17 = !{!18, !18, i64 0}
!18 = !{!"mutable-slot", !10, i64 0}
!19 = !{!20, !20, i64 0}
!20 = !{!"global", !2, i64 0}
!21 = !{!22, !22, i64 0}
!22 = !{!"free-list", !2, i64 0}
