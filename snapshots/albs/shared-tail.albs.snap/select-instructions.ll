; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.tries(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1) nounwind #0 {
start.1:
	%equal.1 = icmp eq i32 %xs-length.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	call void @albsc.release-flat(i8* %xs-buffer.1)
	ret i32 0

else.1:
	%start.2 = add i32 %xs-start.1, 1
	%length.1 = sub i32 %xs-length.1, 1
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.tries/buffer" to i8*))
	call void @albsc.release-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.tries/buffer" to i8*))
	%0 = call { i8*, i32 } @albsc.shrink(i8* %xs-buffer.1, i32 %start.2, i32 %length.1)
	%buffer.1 = extractvalue { i8*, i32 } %0, 0
	%start.3 = extractvalue { i8*, i32 } %0, 1
	call void @albsc.retain-object(i8* %buffer.1)
	%1 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.3, i32 %length.1)
	%buffer.2 = extractvalue { i8*, i32 } %1, 0
	%start.4 = extractvalue { i8*, i32 } %1, 1
	%2 = zext i32 %start.4 to i64
	%3 = mul i64 %2, 4
	%slot.1 = getelementptr inbounds i8, i8* %buffer.2, i64 %3
	%4 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%5 = bitcast i8* %4 to i32*
	store i32 1, i32* %5, !tbaa !13
	%length.2 = add i32 %length.1, 1
	%unequal.1 = icmp ne i32 %length.2, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 5, i32 9, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%6 = zext i32 %start.4 to i64
	%7 = mul i64 %6, 4
	%slot.2 = getelementptr inbounds i8, i8* %buffer.2, i64 %7
	%8 = getelementptr inbounds i8, i8* %slot.2, i64 24
	%9 = bitcast i8* %8 to i32*
	%item.1 = load i32, i32* %9, !tbaa !13
	call void @albsc.unlend-front(i8* %buffer.2, i8* %buffer.1, i32 %start.3, i32 %length.1)
	call void @albsc.release-flat(i8* %buffer.1)
	call void @albsc.retain-object(i8* %buffer.1)
	%10 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.3, i32 %length.1)
	%buffer.3 = extractvalue { i8*, i32 } %10, 0
	%start.5 = extractvalue { i8*, i32 } %10, 1
	%11 = zext i32 %start.5 to i64
	%12 = mul i64 %11, 4
	%slot.3 = getelementptr inbounds i8, i8* %buffer.3, i64 %12
	%13 = getelementptr inbounds i8, i8* %slot.3, i64 24
	%14 = bitcast i8* %13 to i32*
	store i32 2, i32* %14, !tbaa !13
	%length.3 = add i32 %length.1, 1
	%unequal.2 = icmp ne i32 %length.3, 0
	br i1 %unequal.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 5, i32 29, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.2:
	%15 = zext i32 %start.5 to i64
	%16 = mul i64 %15, 4
	%slot.4 = getelementptr inbounds i8, i8* %buffer.3, i64 %16
	%17 = getelementptr inbounds i8, i8* %slot.4, i64 24
	%18 = bitcast i8* %17 to i32*
	%item.2 = load i32, i32* %18, !tbaa !13
	call void @albsc.unlend-front(i8* %buffer.3, i8* %buffer.1, i32 %start.3, i32 %length.1)
	call void @albsc.release-flat(i8* %buffer.1)
	%sum.1 = add i32 %item.1, %item.2
	%result.1 = notail call fastcc i32 @fn.tries(i8* %buffer.1, i32 %start.3, i32 %length.1)
	%19 = add i32 %sum.1, %result.1
	ret i32 %19
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%0 = call { i32, i64 } @albsc.mark-buffer(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*))
	%count.1 = extractvalue { i32, i64 } %0, 0
	%bounds.1 = extractvalue { i32, i64 } %0, 1
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*))
	%result.1 = notail call fastcc i32 @fn.tries(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 0, i32 3) noinline
	call void @albsc.reclaim(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 %count.1, i64 %bounds.1, i1 true)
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

define internal void @albsc.release-flat(i8* %object.1) alwaysinline nounwind {
start.1:
	%unshared.1 = call i1 @albsc.is-unshared(i8* %object.1)
	br i1 %unshared.1, label %then.1, label %else.1

then.1:
	call void @albsc_free_flat(i8* %object.1)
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

define internal { i8*, i32 } @albsc.shrink(i8* %buffer.1, i32 %start.1, i32 %length.1) alwaysinline nounwind {
start.2:
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 16
	%1 = bitcast i8* %0 to i32*
	%load.1 = load i32, i32* %1, !tbaa !11
	%product.1 = mul i32 %length.1, 8
	%sum.1 = add i32 %product.1, 64
	%fits.1 = icmp sle i32 %load.1, %sum.1
	%2 = bitcast i8* %buffer.1 to i32*
	%load.2 = load i32, i32* %2, !tbaa !5, !range !1
	%is-shared.1 = icmp sgt i32 %load.2, 1
	%3 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%4 = bitcast i8* %3 to i32*
	%load.3 = load i32, i32* %4, !tbaa !11
	%equal.1 = icmp eq i32 %start.1, %load.3
	%either.1 = or i1 %is-shared.1, %equal.1
	%both.1 = and i1 %fits.1, %either.1
	br i1 %both.1, label %then.1, label %else.1, !prof !0

then.1:
	%5 = insertvalue { i8*, i32 } undef, i8* %buffer.1, 0
	%6 = insertvalue { i8*, i32 } %5, i32 %start.1, 1
	ret { i8*, i32 } %6

else.1:
	%7 = call { i8*, i32 } @albsc_shrink(i8* %buffer.1, i32 %start.1, i32 %length.1)
	%8 = extractvalue { i8*, i32 } %7, 0
	%9 = extractvalue { i8*, i32 } %7, 1
	%10 = insertvalue { i8*, i32 } undef, i8* %8, 0
	%11 = insertvalue { i8*, i32 } %10, i32 %9, 1
	ret { i8*, i32 } %11
}

define internal { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.1, i32 %length.1) alwaysinline nounwind {
start.2:
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%1 = bitcast i8* %0 to i32*
	%load.1 = load i32, i32* %1, !tbaa !11
	%equal.1 = icmp eq i32 %start.1, %load.1
	%greater.1 = icmp sgt i32 %start.1, 0
	%both.1 = and i1 %equal.1, %greater.1
	br i1 %both.1, label %then.1, label %else.1, !prof !0

then.1:
	%new-start.1 = sub i32 %start.1, 1
	%2 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%3 = bitcast i8* %2 to i32*
	store i32 %new-start.1, i32* %3, !tbaa !11
	%4 = insertvalue { i8*, i32 } undef, i8* %buffer.1, 0
	%5 = insertvalue { i8*, i32 } %4, i32 %new-start.1, 1
	ret { i8*, i32 } %5

else.1:
	%6 = call { i8*, i32 } @albsc_lend_front(i8* %buffer.1, i32 %start.1, i32 %length.1)
	%7 = extractvalue { i8*, i32 } %6, 0
	%8 = extractvalue { i8*, i32 } %6, 1
	%9 = insertvalue { i8*, i32 } undef, i8* %7, 0
	%10 = insertvalue { i8*, i32 } %9, i32 %8, 1
	ret { i8*, i32 } %10
}

define internal void @albsc.unlend-front(i8* %longer.1, i8* %buffer.1, i32 %start.1, i32 %length.1) alwaysinline nounwind {
start.2:
	%equal.1 = icmp eq i8* %longer.1, %buffer.1
	br i1 %equal.1, label %then.1, label %else.1, !prof !0

then.1:
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%1 = bitcast i8* %0 to i32*
	store i32 %start.1, i32* %1, !tbaa !11
	ret void

else.1:
	call void @albsc_free_flat(i8* %longer.1)
	ret void
}

define internal { i32, i64 } @albsc.mark-buffer(i8* %buffer.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %buffer.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%1 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%2 = bitcast i8* %1 to i64*
	%load.2 = load i64, i64* %2, !tbaa !11
	%3 = insertvalue { i32, i64 } undef, i32 %load.1, 0
	%4 = insertvalue { i32, i64 } %3, i64 %load.2, 1
	ret { i32, i64 } %4
}

define internal void @albsc.reclaim(i8* %buffer.1, i32 %count.1, i64 %bounds.1, i1 %uncounted.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %buffer.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%equal.1 = icmp eq i32 %count.1, %load.1
	br i1 %equal.1, label %then.1, label %else.2

then.1:
	br i1 %uncounted.1, label %then.2, label %else.1

then.2:
	%1 = getelementptr inbounds i8, i8* %buffer.1, i64 8
	%2 = bitcast i8* %1 to i64*
	store i64 %bounds.1, i64* %2, !tbaa !11
	ret void

else.1:
	%converted.1 = trunc i64 %bounds.1 to i32
	%3 = lshr i64 %bounds.1, 32
	%half.1 = trunc i64 %3 to i32
	call void @albsc_reclaim(i8* %buffer.1, i32 %converted.1, i32 %half.1)
	ret void

else.2:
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

@"constant.tries/buffer" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 4 }>, align 8
@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 3, i32 3, i32 4, i32 7, i32 8, i32 9 }>, align 8
@text.1 = private constant [22 x i8] c"head of an empty list\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden void @albsc_free_flat(i8* %0) nounwind
declare hidden void @albsc_free(i8* %0) nounwind
declare hidden { i8*, i32 } @albsc_shrink(i8* %0, i32 %1, i32 %2) nounwind
declare hidden { i8*, i32 } @albsc_lend_front(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_reclaim(i8* %0, i32 %1, i32 %2) nounwind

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
