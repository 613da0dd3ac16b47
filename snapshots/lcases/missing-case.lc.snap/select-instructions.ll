; after select-instructions, language llvm, source lcases, format 1
define internal fastcc i64 @fn.knocks(i8* %subject.1) nounwind #0 noinline optnone {
start.1:
	%word.1 = ptrtoint i8* %subject.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	switch i32 %key.1, label %else.1 [
		i32 1, label %open.1
		i32 3, label %shut.1
	]

open.1:
	ret i64 0

shut.1:
	ret i64 3

else.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 7, i32 5, i8* bitcast ([26 x i8]* @text.1 to i8*))
	unreachable
}

define internal fastcc i64 @fn.main() nounwind #0 noinline optnone {
start.1:
	%locked.1 = inttoptr i64 5 to i8*
	%result.1 = notail call fastcc i64 @fn.knocks(i8* %locked.1) noinline
	%result.2 = notail call fastcc i8* @"fn.wrap_with_io<Int>"(i64 %result.1) noinline
	%0 = getelementptr inbounds i8, i8* %result.2, i64 8
	%1 = bitcast i8* %0 to i8**
	%code.1 = load i8*, i8** %1, !tbaa !9
	%2 = bitcast i8* %code.1 to i64 (i8*)*
	%3 = tail call fastcc i64 %2(i8* %result.2)
	ret i64 %3
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i64 @fn.main() noinline
	ret i32 0
}

define internal fastcc i64 @"fn.wrap_with_io<Int>/lambda"(i8* %self.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i64*
	%x.1 = load i64, i64* %1, !tbaa !9
	%unshared.2 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	br label %dismantled.1

dismantled.1:
	ret i64 %x.1
}

define internal fastcc i8* @"fn.wrap_with_io<Int>"(i64 %x.1) nounwind #0 noinline optnone {
start.1:
	%result.1 = call i8* @albsc.allocate(i32 3, i32 65000, i32 0)
	%0 = getelementptr inbounds i8, i8* %result.1, i64 16
	%1 = bitcast i8* %0 to i64*
	store i64 %x.1, i64* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %result.1, i64 8
	%3 = bitcast i8* %2 to i8**
	store i8* bitcast (i64 (i8*)* @"fn.wrap_with_io<Int>/lambda" to i8*), i8** %3, !tbaa !9
	ret i8* %result.1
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

@text.1 = private constant [26 x i8] c"no case matches the value\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden i8* @albsc_refill(i64 %0) nounwind
@refill.result = internal global i8* null, align 8

define internal preserve_mostcc void @refill.cells(i64 %words) cold noinline nounwind {
start:
	%0 = call i8* @albsc_refill(i64 %words)
	store i8* %0, i8** @refill.result
	ret void
}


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
