; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.paths(i32 %n.1, i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1) nounwind #0 {
start.1:
	%equal.1 = icmp eq i32 %n.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	%unequal.1 = icmp ne i32 %path-length.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 21, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%0 = zext i32 %path-start.1 to i64
	%1 = mul i64 %0, 4
	%slot.1 = getelementptr inbounds i8, i8* %path-buffer.1, i64 %1
	%2 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%3 = bitcast i8* %2 to i32*
	%result.3 = load i32, i32* %3, !tbaa !13
	ret i32 %result.3

else.1:
	%difference.1 = sub i32 %n.1, 1
	%equal.2 = icmp eq i32 %difference.1, 0
	%4 = call { i8*, i32 } @albsc.lend-front(i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	%buffer.1 = extractvalue { i8*, i32 } %4, 0
	%start.2 = extractvalue { i8*, i32 } %4, 1
	%5 = zext i32 %start.2 to i64
	%6 = mul i64 %5, 4
	%slot.2 = getelementptr inbounds i8, i8* %buffer.1, i64 %6
	%7 = getelementptr inbounds i8, i8* %slot.2, i64 24
	%8 = bitcast i8* %7 to i32*
	store i32 1, i32* %8, !tbaa !13
	%length.1 = add i32 %path-length.1, 1
	br i1 %equal.2, label %then.2, label %else.2

then.2:
	%unequal.2 = icmp ne i32 %length.1, 0
	br i1 %unequal.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 21, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.2:
	%9 = zext i32 %start.2 to i64
	%10 = mul i64 %9, 4
	%slot.3 = getelementptr inbounds i8, i8* %buffer.1, i64 %10
	%11 = getelementptr inbounds i8, i8* %slot.3, i64 24
	%12 = bitcast i8* %11 to i32*
	%result.4 = load i32, i32* %12, !tbaa !13
	call void @albsc.unlend-front(i8* %buffer.1, i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	br label %after.1

else.2:
	%difference.2 = sub i32 %difference.1, 1
	%13 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.2, i32 %length.1)
	%buffer.2 = extractvalue { i8*, i32 } %13, 0
	%start.3 = extractvalue { i8*, i32 } %13, 1
	%14 = zext i32 %start.3 to i64
	%15 = mul i64 %14, 4
	%slot.4 = getelementptr inbounds i8, i8* %buffer.2, i64 %15
	%16 = getelementptr inbounds i8, i8* %slot.4, i64 24
	%17 = bitcast i8* %16 to i32*
	store i32 1, i32* %17, !tbaa !13
	%length.2 = add i32 %length.1, 1
	%result.5 = notail call fastcc i32 @fn.paths(i32 %difference.2, i8* %buffer.2, i32 %start.3, i32 %length.2)
	call void @albsc.unlend-front(i8* %buffer.2, i8* %buffer.1, i32 %start.2, i32 %length.1)
	%18 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.2, i32 %length.1)
	%buffer.3 = extractvalue { i8*, i32 } %18, 0
	%start.4 = extractvalue { i8*, i32 } %18, 1
	%19 = zext i32 %start.4 to i64
	%20 = mul i64 %19, 4
	%slot.5 = getelementptr inbounds i8, i8* %buffer.3, i64 %20
	%21 = getelementptr inbounds i8, i8* %slot.5, i64 24
	%22 = bitcast i8* %21 to i32*
	store i32 2, i32* %22, !tbaa !13
	%length.3 = add i32 %length.1, 1
	%result.6 = notail call fastcc i32 @fn.paths(i32 %difference.2, i8* %buffer.3, i32 %start.4, i32 %length.3)
	call void @albsc.unlend-front(i8* %buffer.3, i8* %buffer.1, i32 %start.2, i32 %length.1)
	call void @albsc.unlend-front(i8* %buffer.1, i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	%result.7 = add i32 %result.5, %result.6
	br label %after.1

after.1:
	%result.1 = phi i32 [ %result.4, %passed.2 ], [ %result.7, %else.2 ]
	%23 = call { i8*, i32 } @albsc.lend-front(i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	%buffer.4 = extractvalue { i8*, i32 } %23, 0
	%start.5 = extractvalue { i8*, i32 } %23, 1
	%24 = zext i32 %start.5 to i64
	%25 = mul i64 %24, 4
	%slot.6 = getelementptr inbounds i8, i8* %buffer.4, i64 %25
	%26 = getelementptr inbounds i8, i8* %slot.6, i64 24
	%27 = bitcast i8* %26 to i32*
	store i32 2, i32* %27, !tbaa !13
	%length.4 = add i32 %path-length.1, 1
	br i1 %equal.2, label %then.3, label %else.3

then.3:
	%unequal.3 = icmp ne i32 %length.4, 0
	br i1 %unequal.3, label %passed.3, label %failed.3

failed.3:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 21, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.3:
	%28 = zext i32 %start.5 to i64
	%29 = mul i64 %28, 4
	%slot.7 = getelementptr inbounds i8, i8* %buffer.4, i64 %29
	%30 = getelementptr inbounds i8, i8* %slot.7, i64 24
	%31 = bitcast i8* %30 to i32*
	%result.8 = load i32, i32* %31, !tbaa !13
	call void @albsc.unlend-front(i8* %buffer.4, i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	br label %after.2

else.3:
	%difference.3 = sub i32 %difference.1, 1
	%32 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.4, i32 %start.5, i32 %length.4)
	%buffer.5 = extractvalue { i8*, i32 } %32, 0
	%start.6 = extractvalue { i8*, i32 } %32, 1
	%33 = zext i32 %start.6 to i64
	%34 = mul i64 %33, 4
	%slot.8 = getelementptr inbounds i8, i8* %buffer.5, i64 %34
	%35 = getelementptr inbounds i8, i8* %slot.8, i64 24
	%36 = bitcast i8* %35 to i32*
	store i32 1, i32* %36, !tbaa !13
	%length.5 = add i32 %length.4, 1
	%result.9 = notail call fastcc i32 @fn.paths(i32 %difference.3, i8* %buffer.5, i32 %start.6, i32 %length.5)
	call void @albsc.unlend-front(i8* %buffer.5, i8* %buffer.4, i32 %start.5, i32 %length.4)
	%37 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.4, i32 %start.5, i32 %length.4)
	%buffer.6 = extractvalue { i8*, i32 } %37, 0
	%start.7 = extractvalue { i8*, i32 } %37, 1
	%38 = zext i32 %start.7 to i64
	%39 = mul i64 %38, 4
	%slot.9 = getelementptr inbounds i8, i8* %buffer.6, i64 %39
	%40 = getelementptr inbounds i8, i8* %slot.9, i64 24
	%41 = bitcast i8* %40 to i32*
	store i32 2, i32* %41, !tbaa !13
	%length.6 = add i32 %length.4, 1
	%result.10 = notail call fastcc i32 @fn.paths(i32 %difference.3, i8* %buffer.6, i32 %start.7, i32 %length.6)
	call void @albsc.unlend-front(i8* %buffer.6, i8* %buffer.4, i32 %start.5, i32 %length.4)
	call void @albsc.unlend-front(i8* %buffer.4, i8* %path-buffer.1, i32 %path-start.1, i32 %path-length.1)
	%result.11 = add i32 %result.9, %result.10
	br label %after.2

after.2:
	%result.2 = phi i32 [ %result.8, %passed.3 ], [ %result.11, %else.3 ]
	%42 = add i32 %result.1, %result.2
	ret i32 %42
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i32 @fn.paths(i32 3, i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 0, i32 0) noinline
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

@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 4 }>, align 8
@text.1 = private constant [22 x i8] c"head of an empty list\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden { i8*, i32 } @albsc_lend_front(i8* %0, i32 %1, i32 %2) nounwind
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
