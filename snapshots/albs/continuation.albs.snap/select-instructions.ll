; after select-instructions, language llvm, source albs, format 1
define internal tailcc i32 @"fn.sum/next"(i8* %self.1, i32 %total.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 24
	%1 = bitcast i8* %0 to i32*
	%n.1 = load i32, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %self.1, i64 16
	%3 = bitcast i8* %2 to i8**
	%then.1 = load i8*, i8** %3, !tbaa !9
	%unshared.2 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 4)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-object(i8* %then.1)
	br label %dismantled.1

dismantled.1:
	%sum.1 = add i32 %total.1, %n.1
	%4 = getelementptr inbounds i8, i8* %then.1, i64 8
	%5 = bitcast i8* %4 to i8**
	%code.1 = load i8*, i8** %5, !tbaa !9
	%6 = bitcast i8* %code.1 to i32 (i8*, i32)*
	%7 = musttail call tailcc i32 %6(i8* %then.1, i32 %sum.1)
	ret i32 %7
}

define internal fastcc i32 @fn.sum(i32 %n.1, i8* %then.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%n.2 = phi i32 [ %n.1, %start.1 ], [ %difference.1, %else.1 ]
	%then.2 = phi i8* [ %then.1, %start.1 ], [ %next.1, %else.1 ]
	%equal.1 = icmp eq i32 %n.2, 0
	br i1 %equal.1, label %then.3, label %else.1

then.3:
	%0 = getelementptr inbounds i8, i8* %then.2, i64 8
	%1 = bitcast i8* %0 to i8**
	%code.1 = load i8*, i8** %1, !tbaa !9
	%2 = bitcast i8* %code.1 to i32 (i8*, i32)*
	%3 = tail call tailcc i32 %2(i8* %then.2, i32 0)
	ret i32 %3

else.1:
	%next.1 = call i8* @albsc.allocate(i32 4, i32 65000, i32 1)
	%4 = getelementptr inbounds i8, i8* %next.1, i64 24
	%5 = bitcast i8* %4 to i32*
	store i32 %n.2, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %next.1, i64 16
	%7 = bitcast i8* %6 to i8**
	store i8* %then.2, i8** %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %next.1, i64 8
	%9 = bitcast i8* %8 to i8**
	store i8* bitcast (i32 (i8*, i32)* @"fn.sum/next" to i8*), i8** %9, !tbaa !9
	%difference.1 = sub i32 %n.2, 1
	br label %loop.1
}

define internal fastcc i32 @fn.same(i32 %n.1) nounwind #0 {
start.1:
	ret i32 %n.1
}

define internal tailcc i32 @"fn.program-start/lambda"(i8* %self.1, i32 %n.1) nounwind #0 {
start.1:
	call void @albsc.release-object(i8* %self.1)
	%0 = tail call fastcc i32 @fn.same(i32 %n.1)
	ret i32 %0
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*))
	%result.1 = notail call fastcc i32 @fn.sum(i32 4, i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*)) noinline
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

define internal i1 @albsc.is-unshared(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%1 = icmp eq i32 %load.1, 1
	ret i1 %1
}

define internal void @albsc.free-cell(i8* %cell.1, i32 %words.1) alwaysinline nounwind {
start.1:
	%0 = zext i32 %words.1 to i64
	%1 = mul i64 %0, 8
	%list.1 = getelementptr inbounds i8, i8* bitcast ([65 x i8*]* @albsc_free_lists to i8*), i64 %1
	%2 = bitcast i8* %list.1 to i8**
	%load.1 = load i8*, i8** %2, !tbaa !21
	%3 = bitcast i8* %cell.1 to i8**
	store i8* %load.1, i8** %3, !tbaa !3
	%4 = bitcast i8* %list.1 to i8**
	store i8* %cell.1, i8** %4, !tbaa !21
	ret void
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

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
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

@"constant.program-start/closure" = internal global <{ i32, i32, i8* }> <{ i32 u0x10000000, i32 65000, i8* bitcast (i32 (i8*, i32)* @"fn.program-start/lambda" to i8*) }>, align 8
declare hidden void @albsc_write_int(i32 %0) nounwind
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
