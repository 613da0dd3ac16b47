; after select-instructions, language llvm, source albs, format 1
define internal fastcc { i8*, i32, i32 } @fn.down(i32 %n.1) nounwind #0 noinline optnone {
start.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.down/buffer" to i8*))
	%0 = tail call fastcc { i8*, i32, i32 } @"fn.down/onto"(i32 %n.1, i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.down/buffer" to i8*), i32 0, i32 0, i32 0) noinline
	ret { i8*, i32, i32 } %0
}

define internal fastcc { i8*, i32, i32 } @"fn.down/onto"(i32 %n.1, i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i32 %depth.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%n.2 = phi i32 [ %n.1, %start.1 ], [ %difference.1, %passed.1 ]
	%done-buffer.2 = phi i8* [ %done-buffer.1, %start.1 ], [ %buffer.1, %passed.1 ]
	%done-start.2 = phi i32 [ %done-start.1, %start.1 ], [ %start.2, %passed.1 ]
	%done-length.2 = phi i32 [ %done-length.1, %start.1 ], [ %length.1, %passed.1 ]
	%depth.2 = phi i32 [ %depth.1, %start.1 ], [ %depth.3, %passed.1 ]
	%equal.1 = icmp eq i32 %n.2, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	%0 = insertvalue { i8*, i32, i32 } undef, i8* %done-buffer.2, 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 %done-start.2, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 %done-length.2, 2
	ret { i8*, i32, i32 } %2

else.1:
	%difference.1 = sub i32 %n.2, 1
	%shallow.1 = icmp slt i32 %depth.2, u0x4000000
	br i1 %shallow.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 0, i32 0, i8* bitcast ([42 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%3 = call { i8*, i32 } @albsc.push-back(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.2, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %3, 0
	%start.2 = extractvalue { i8*, i32 } %3, 1
	%last.1 = add i32 %start.2, %done-length.2
	%4 = zext i32 %last.1 to i64
	%5 = mul i64 %4, 4
	%slot.1 = getelementptr inbounds i8, i8* %buffer.1, i64 %5
	%6 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%7 = bitcast i8* %6 to i32*
	store i32 %n.2, i32* %7, !tbaa !13
	%length.1 = add i32 %done-length.2, 1
	%depth.3 = add i32 %depth.2, 1
	br label %loop.1
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%0 = notail call fastcc { i8*, i32, i32 } @fn.down(i32 3) noinline
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %0, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %0, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %0, 2
	call void @albsc.release-flat(i8* %result-buffer.1)
	notail call fastcc void @"fn.print/int"(i32 %result-length.1) noinline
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

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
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

@"constant.down/buffer" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 4 }>, align 8
@text.1 = private constant [42 x i8] c"stack overflow: the recursion is too deep\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden { i8*, i32 } @albsc_push_back(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_free_flat(i8* %0) nounwind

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
