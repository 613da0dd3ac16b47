; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.main(i8* %args-buffer.1, i32 %args-start.1, i32 %args-length.1) nounwind #0 noinline optnone {
start.1:
	ret i32 %args-length.1
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%0 = call { i32, i64 } @albsc.mark-buffer(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*))
	%count.1 = extractvalue { i32, i64 } %0, 0
	%bounds.1 = extractvalue { i32, i64 } %0, 1
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*))
	%1 = notail call fastcc { i8*, i32, i32 } @fn.arguments-from(i32 0, i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 0, i32 0) noinline
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %1, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %1, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %1, 2
	call void @albsc.reclaim(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 %count.1, i64 %bounds.1, i1 false)
	%result.1 = notail call fastcc i32 @fn.main(i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1) noinline
	call void @albsc.release-object(i8* %result-buffer.1)
	call void @albsc.reclaim(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 %count.1, i64 %bounds.1, i1 false)
	ret i32 %result.1
}

define internal fastcc { i8*, i32, i32 } @fn.arguments-from(i32 %i.1, i8* %args-buffer.1, i32 %args-start.1, i32 %args-length.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %else.1 ]
	%args-buffer.2 = phi i8* [ %args-buffer.1, %start.1 ], [ %buffer.2, %else.1 ]
	%args-start.2 = phi i32 [ %args-start.1, %start.1 ], [ %start.2, %else.1 ]
	%args-length.2 = phi i32 [ %args-length.1, %start.1 ], [ %length.2, %else.1 ]
	%count.1 = call i32 @albsc_argument_count()
	%at-least.1 = icmp sge i32 %i.2, %count.1
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = insertvalue { i8*, i32, i32 } undef, i8* %args-buffer.2, 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 %args-start.2, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 %args-length.2, 2
	ret { i8*, i32, i32 } %2

else.1:
	%sum.1 = add i32 %i.2, 1
	%buffer.1 = call i8* @albsc_argument_bytes(i32 %i.2)
	%3 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%4 = bitcast i8* %3 to i32*
	%length.1 = load i32, i32* %4, !tbaa !11
	%5 = call { i8*, i32 } @albsc.push-back(i8* %args-buffer.2, i32 %args-start.2, i32 %args-length.2, i1 false, i1 true)
	%buffer.2 = extractvalue { i8*, i32 } %5, 0
	%start.2 = extractvalue { i8*, i32 } %5, 1
	%last.1 = add i32 %start.2, %args-length.2
	%6 = zext i32 %last.1 to i64
	%7 = mul i64 %6, 16
	%slot.1 = getelementptr inbounds i8, i8* %buffer.2, i64 %7
	%8 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%9 = bitcast i8* %8 to i8**
	store i8* %buffer.1, i8** %9, !tbaa !13
	%10 = getelementptr inbounds i8, i8* %slot.1, i64 32
	%11 = bitcast i8* %10 to i32*
	store i32 0, i32* %11, !tbaa !13
	%12 = getelementptr inbounds i8, i8* %slot.1, i64 36
	%13 = bitcast i8* %12 to i32*
	store i32 %length.1, i32* %13, !tbaa !13
	%length.2 = add i32 %args-length.2, 1
	br label %loop.1
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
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

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
	ret void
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

define internal { i8*, i32 } @albsc.push-back(i8* %buffer.1, i32 %start.1, i32 %length.1, i1 %uncounted.1, i1 %acyclic.1) alwaysinline nounwind {
start.2:
	%end.1 = add i32 %start.1, %length.1
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%1 = bitcast i8* %0 to i32*
	%load.1 = load i32, i32* %1, !tbaa !11
	%at-edge.1 = icmp eq i32 %end.1, %load.1
	%2 = getelementptr inbounds i8, i8* %buffer.1, i64 16
	%3 = bitcast i8* %2 to i32*
	%load.2 = load i32, i32* %3, !tbaa !11
	%less.1 = icmp slt i32 %end.1, %load.2
	%result.1 = call i1 @albsc.may-claim(i8* %buffer.1, i1 %less.1, i1 %at-edge.1, i1 %uncounted.1, i1 %acyclic.1)
	br i1 %result.1, label %then.1, label %else.1, !prof !0

then.1:
	%sum.1 = add i32 %end.1, 1
	%4 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%5 = bitcast i8* %4 to i32*
	store i32 %sum.1, i32* %5, !tbaa !11
	%6 = insertvalue { i8*, i32 } undef, i8* %buffer.1, 0
	%7 = insertvalue { i8*, i32 } %6, i32 %start.1, 1
	ret { i8*, i32 } %7

else.1:
	%8 = call { i8*, i32 } @albsc_push_back(i8* %buffer.1, i32 %start.1, i32 %length.1)
	%9 = extractvalue { i8*, i32 } %8, 0
	%10 = extractvalue { i8*, i32 } %8, 1
	%11 = insertvalue { i8*, i32 } undef, i8* %9, 0
	%12 = insertvalue { i8*, i32 } %11, i32 %10, 1
	ret { i8*, i32 } %12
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

define internal i1 @albsc.may-claim(i8* %buffer.1, i1 %has-room.1, i1 %at-edge.1, i1 %uncounted.1, i1 %acyclic.1) alwaysinline nounwind {
start.1:
	br i1 %has-room.1, label %then.1, label %else.2, !prof !0

then.1:
	%both.1 = and i1 %at-edge.1, %acyclic.1
	br i1 %both.1, label %then.2, label %else.1

then.2:
	ret i1 true

else.1:
	%either.1 = or i1 %at-edge.1, %uncounted.1
	%unshared.1 = call i1 @albsc.is-unshared(i8* %buffer.1)
	%0 = and i1 %either.1, %unshared.1
	ret i1 %0

else.2:
	ret i1 false
}

@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 65552 }>, align 8
declare hidden i32 @albsc_argument_count() nounwind
declare hidden i8* @albsc_argument_bytes(i32 %0) nounwind
declare hidden void @albsc_reclaim(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_free(i8* %0) nounwind
declare hidden { i8*, i32 } @albsc_push_back(i8* %0, i32 %1, i32 %2) nounwind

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
