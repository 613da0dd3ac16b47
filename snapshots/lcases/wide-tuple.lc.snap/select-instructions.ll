; after select-instructions, language llvm, source lcases, format 1
define internal fastcc { i8*, i8*, i8* } @fn.row(i64 %n.1) nounwind #0 noinline optnone {
start.1:
	%"%group.1" = call i8* @albsc.allocate(i32 6, i32 0, i32 0)
	%0 = getelementptr inbounds i8, i8* %"%group.1", i64 8
	%1 = bitcast i8* %0 to i64*
	store i64 %n.1, i64* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %"%group.1", i64 16
	%3 = bitcast i8* %2 to i64*
	store i64 %n.1, i64* %3, !tbaa !9
	%4 = getelementptr inbounds i8, i8* %"%group.1", i64 24
	%5 = bitcast i8* %4 to i64*
	store i64 %n.1, i64* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %"%group.1", i64 32
	%7 = bitcast i8* %6 to i64*
	store i64 %n.1, i64* %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %"%group.1", i64 40
	%9 = bitcast i8* %8 to i64*
	store i64 %n.1, i64* %9, !tbaa !9
	%"%group.2" = call i8* @albsc.allocate(i32 7, i32 0, i32 0)
	%10 = getelementptr inbounds i8, i8* %"%group.2", i64 8
	%11 = bitcast i8* %10 to i64*
	store i64 %n.1, i64* %11, !tbaa !9
	%12 = getelementptr inbounds i8, i8* %"%group.2", i64 16
	%13 = bitcast i8* %12 to i64*
	store i64 %n.1, i64* %13, !tbaa !9
	%14 = getelementptr inbounds i8, i8* %"%group.2", i64 24
	%15 = bitcast i8* %14 to i64*
	store i64 %n.1, i64* %15, !tbaa !9
	%16 = getelementptr inbounds i8, i8* %"%group.2", i64 32
	%17 = bitcast i8* %16 to i64*
	store i64 %n.1, i64* %17, !tbaa !9
	%18 = getelementptr inbounds i8, i8* %"%group.2", i64 40
	%19 = bitcast i8* %18 to i64*
	store i64 %n.1, i64* %19, !tbaa !9
	%20 = getelementptr inbounds i8, i8* %"%group.2", i64 48
	%21 = bitcast i8* %20 to i64*
	store i64 %n.1, i64* %21, !tbaa !9
	%"%group.3" = call i8* @albsc.allocate(i32 6, i32 0, i32 0)
	%22 = getelementptr inbounds i8, i8* %"%group.3", i64 8
	%23 = bitcast i8* %22 to i64*
	store i64 %n.1, i64* %23, !tbaa !9
	%24 = getelementptr inbounds i8, i8* %"%group.3", i64 16
	%25 = bitcast i8* %24 to i64*
	store i64 %n.1, i64* %25, !tbaa !9
	%26 = getelementptr inbounds i8, i8* %"%group.3", i64 24
	%27 = bitcast i8* %26 to i64*
	store i64 %n.1, i64* %27, !tbaa !9
	%28 = getelementptr inbounds i8, i8* %"%group.3", i64 32
	%29 = bitcast i8* %28 to i64*
	store i64 %n.1, i64* %29, !tbaa !9
	%30 = getelementptr inbounds i8, i8* %"%group.3", i64 40
	%31 = bitcast i8* %30 to i64*
	store i64 %n.1, i64* %31, !tbaa !9
	%"%group.4" = call i8* @albsc.allocate(i32 7, i32 0, i32 0)
	%32 = getelementptr inbounds i8, i8* %"%group.4", i64 8
	%33 = bitcast i8* %32 to i64*
	store i64 %n.1, i64* %33, !tbaa !9
	%34 = getelementptr inbounds i8, i8* %"%group.4", i64 16
	%35 = bitcast i8* %34 to i64*
	store i64 %n.1, i64* %35, !tbaa !9
	%36 = getelementptr inbounds i8, i8* %"%group.4", i64 24
	%37 = bitcast i8* %36 to i64*
	store i64 %n.1, i64* %37, !tbaa !9
	%38 = getelementptr inbounds i8, i8* %"%group.4", i64 32
	%39 = bitcast i8* %38 to i64*
	store i64 %n.1, i64* %39, !tbaa !9
	%40 = getelementptr inbounds i8, i8* %"%group.4", i64 40
	%41 = bitcast i8* %40 to i64*
	store i64 %n.1, i64* %41, !tbaa !9
	%42 = getelementptr inbounds i8, i8* %"%group.4", i64 48
	%43 = bitcast i8* %42 to i64*
	store i64 %n.1, i64* %43, !tbaa !9
	%"%group.5" = call i8* @albsc.allocate(i32 6, i32 0, i32 0)
	%44 = getelementptr inbounds i8, i8* %"%group.5", i64 8
	%45 = bitcast i8* %44 to i64*
	store i64 %n.1, i64* %45, !tbaa !9
	%46 = getelementptr inbounds i8, i8* %"%group.5", i64 16
	%47 = bitcast i8* %46 to i64*
	store i64 %n.1, i64* %47, !tbaa !9
	%48 = getelementptr inbounds i8, i8* %"%group.5", i64 24
	%49 = bitcast i8* %48 to i64*
	store i64 %n.1, i64* %49, !tbaa !9
	%50 = getelementptr inbounds i8, i8* %"%group.5", i64 32
	%51 = bitcast i8* %50 to i64*
	store i64 %n.1, i64* %51, !tbaa !9
	%52 = getelementptr inbounds i8, i8* %"%group.5", i64 40
	%53 = bitcast i8* %52 to i64*
	store i64 %n.1, i64* %53, !tbaa !9
	%"%group.6" = call i8* @albsc.allocate(i32 7, i32 0, i32 0)
	%54 = getelementptr inbounds i8, i8* %"%group.6", i64 8
	%55 = bitcast i8* %54 to i64*
	store i64 %n.1, i64* %55, !tbaa !9
	%56 = getelementptr inbounds i8, i8* %"%group.6", i64 16
	%57 = bitcast i8* %56 to i64*
	store i64 %n.1, i64* %57, !tbaa !9
	%58 = getelementptr inbounds i8, i8* %"%group.6", i64 24
	%59 = bitcast i8* %58 to i64*
	store i64 %n.1, i64* %59, !tbaa !9
	%60 = getelementptr inbounds i8, i8* %"%group.6", i64 32
	%61 = bitcast i8* %60 to i64*
	store i64 %n.1, i64* %61, !tbaa !9
	%62 = getelementptr inbounds i8, i8* %"%group.6", i64 40
	%63 = bitcast i8* %62 to i64*
	store i64 %n.1, i64* %63, !tbaa !9
	%64 = getelementptr inbounds i8, i8* %"%group.6", i64 48
	%65 = bitcast i8* %64 to i64*
	store i64 %n.1, i64* %65, !tbaa !9
	store i8* %"%group.4", i8** @global.spill.0.address, !tbaa !19
	store i8* %"%group.5", i8** @global.spill.1.address, !tbaa !19
	store i8* %"%group.6", i8** @global.spill.2.address, !tbaa !19
	%66 = insertvalue { i8*, i8*, i8* } undef, i8* %"%group.1", 0
	%67 = insertvalue { i8*, i8*, i8* } %66, i8* %"%group.2", 1
	%68 = insertvalue { i8*, i8*, i8* } %67, i8* %"%group.3", 2
	ret { i8*, i8*, i8* } %68
}

define internal fastcc i64 @fn.main() nounwind #0 noinline optnone {
start.1:
	%0 = notail call fastcc { i8*, i8*, i8* } @fn.row(i64 7) noinline
	%item-1.1 = extractvalue { i8*, i8*, i8* } %0, 0
	%item-2.1 = extractvalue { i8*, i8*, i8* } %0, 1
	%item-3.1 = extractvalue { i8*, i8*, i8* } %0, 2
	%item-4.1 = load i8*, i8** @global.spill.0.address, !tbaa !19
	%item-5.1 = load i8*, i8** @global.spill.1.address, !tbaa !19
	%item-6.1 = load i8*, i8** @global.spill.2.address, !tbaa !19
	call void @albsc.release-object(i8* %item-2.1)
	call void @albsc.release-object(i8* %item-3.1)
	call void @albsc.release-object(i8* %item-4.1)
	call void @albsc.release-object(i8* %item-5.1)
	call void @albsc.release-object(i8* %item-6.1)
	br label %"open-%group.1"

"open-%group.1":
	%1 = getelementptr inbounds i8, i8* %item-1.1, i64 8
	%2 = bitcast i8* %1 to i64*
	%items-1.1 = load i64, i64* %2, !tbaa !9
	%3 = getelementptr inbounds i8, i8* %item-1.1, i64 16
	%4 = bitcast i8* %3 to i64*
	%items-2.1 = load i64, i64* %4, !tbaa !9
	%5 = getelementptr inbounds i8, i8* %item-1.1, i64 24
	%6 = bitcast i8* %5 to i64*
	%items-3.1 = load i64, i64* %6, !tbaa !9
	%7 = getelementptr inbounds i8, i8* %item-1.1, i64 32
	%8 = bitcast i8* %7 to i64*
	%items-4.1 = load i64, i64* %8, !tbaa !9
	%9 = getelementptr inbounds i8, i8* %item-1.1, i64 40
	%10 = bitcast i8* %9 to i64*
	%items-5.1 = load i64, i64* %10, !tbaa !9
	br label %"%group.1"

"%group.1":
	%unshared.2 = call i1 @albsc.is-unshared(i8* %item-1.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %item-1.1, i32 6)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %item-1.1)
	br label %dismantled.1

dismantled.1:
	br label %after.1

after.1:
	%chosen.1 = phi i64 [ %items-2.1, %dismantled.1 ]
	%result.1 = notail call fastcc i8* @"fn.wrap_with_io<Int>"(i64 %chosen.1) noinline
	%11 = getelementptr inbounds i8, i8* %result.1, i64 8
	%12 = bitcast i8* %11 to i8**
	%code.1 = load i8*, i8** %12, !tbaa !9
	%13 = bitcast i8* %code.1 to i64 (i8*)*
	%14 = tail call fastcc i64 %13(i8* %result.1)
	ret i64 %14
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

@global.spill.0.address = internal global i8* inttoptr (i64 1 to i8*), align 8
@global.spill.1.address = internal global i8* inttoptr (i64 1 to i8*), align 8
@global.spill.2.address = internal global i8* inttoptr (i64 1 to i8*), align 8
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
