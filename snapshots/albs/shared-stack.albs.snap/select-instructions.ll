; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.count(i32 %n.1, i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1) nounwind #0 {
start.1:
	%equal.1 = icmp eq i32 %n.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i32 1

else.1:
	%difference.1 = sub i32 %n.1, 1
	%equal.2 = icmp eq i32 %difference.1, 0
	%0 = call { i8*, i32 } @albsc.lend-front(i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	%buffer.1 = extractvalue { i8*, i32 } %0, 0
	%start.2 = extractvalue { i8*, i32 } %0, 1
	%1 = zext i32 %start.2 to i64
	%2 = mul i64 %1, 4
	%slot.1 = getelementptr inbounds i8, i8* %buffer.1, i64 %2
	%3 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%4 = bitcast i8* %3 to i32*
	store i32 1, i32* %4, !tbaa !13
	%length.1 = add i32 %stack-length.1, 1
	br i1 %equal.2, label %then.2, label %else.2

then.2:
	call void @albsc.unlend-front(i8* %buffer.1, i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	br label %after.2

else.2:
	%difference.2 = sub i32 %difference.1, 1
	%5 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.2, i32 %length.1)
	%buffer.2 = extractvalue { i8*, i32 } %5, 0
	%start.3 = extractvalue { i8*, i32 } %5, 1
	%6 = zext i32 %start.3 to i64
	%7 = mul i64 %6, 4
	%slot.2 = getelementptr inbounds i8, i8* %buffer.2, i64 %7
	%8 = getelementptr inbounds i8, i8* %slot.2, i64 24
	%9 = bitcast i8* %8 to i32*
	store i32 1, i32* %9, !tbaa !13
	%length.2 = add i32 %length.1, 1
	%result.3 = notail call fastcc i32 @fn.count(i32 %difference.2, i8* %buffer.2, i32 %start.3, i32 %length.2)
	call void @albsc.unlend-front(i8* %buffer.2, i8* %buffer.1, i32 %start.2, i32 %length.1)
	%above.1 = icmp sge i32 0, 0
	%below.1 = icmp slt i32 0, %length.1
	%inside.1 = and i1 %above.1, %below.1
	br i1 %inside.1, label %then.3, label %else.3

then.3:
	%10 = zext i32 %start.2 to i64
	%11 = mul i64 %10, 4
	%slot.3 = getelementptr inbounds i8, i8* %buffer.1, i64 %11
	%12 = getelementptr inbounds i8, i8* %slot.3, i64 24
	%13 = bitcast i8* %12 to i32*
	%early.4 = load i32, i32* %13, !tbaa !13
	br label %after.1

else.3:
	br label %after.1

after.1:
	%early.1 = phi i32 [ %early.4, %then.3 ], [ 0, %else.3 ]
	%14 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.1, i32 %start.2, i32 %length.1)
	%buffer.3 = extractvalue { i8*, i32 } %14, 0
	%start.4 = extractvalue { i8*, i32 } %14, 1
	%15 = zext i32 %start.4 to i64
	%16 = mul i64 %15, 4
	%slot.4 = getelementptr inbounds i8, i8* %buffer.3, i64 %16
	%17 = getelementptr inbounds i8, i8* %slot.4, i64 24
	%18 = bitcast i8* %17 to i32*
	store i32 2, i32* %18, !tbaa !13
	%length.3 = add i32 %length.1, 1
	%result.4 = notail call fastcc i32 @fn.count(i32 %difference.2, i8* %buffer.3, i32 %start.4, i32 %length.3)
	call void @albsc.unlend-front(i8* %buffer.3, i8* %buffer.1, i32 %start.2, i32 %length.1)
	call void @albsc.unlend-front(i8* %buffer.1, i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	%sum.1 = add i32 %result.3, %result.4
	%unequal.1 = icmp ne i32 %length.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 69, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%result.5 = add i32 %sum.1, %early.1
	br label %after.2

after.2:
	%result.1 = phi i32 [ 1, %then.2 ], [ %result.5, %passed.1 ]
	%above.2 = icmp sge i32 0, 0
	%below.2 = icmp slt i32 0, %stack-length.1
	%inside.2 = and i1 %above.2, %below.2
	br i1 %inside.2, label %then.4, label %else.4

then.4:
	%19 = zext i32 %stack-start.1 to i64
	%20 = mul i64 %19, 4
	%slot.5 = getelementptr inbounds i8, i8* %stack-buffer.1, i64 %20
	%21 = getelementptr inbounds i8, i8* %slot.5, i64 24
	%22 = bitcast i8* %21 to i32*
	%early.5 = load i32, i32* %22, !tbaa !13
	br label %after.3

else.4:
	br label %after.3

after.3:
	%early.2 = phi i32 [ %early.5, %then.4 ], [ 0, %else.4 ]
	%23 = call { i8*, i32 } @albsc.lend-front(i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	%buffer.4 = extractvalue { i8*, i32 } %23, 0
	%start.5 = extractvalue { i8*, i32 } %23, 1
	%24 = zext i32 %start.5 to i64
	%25 = mul i64 %24, 4
	%slot.6 = getelementptr inbounds i8, i8* %buffer.4, i64 %25
	%26 = getelementptr inbounds i8, i8* %slot.6, i64 24
	%27 = bitcast i8* %26 to i32*
	store i32 2, i32* %27, !tbaa !13
	%length.4 = add i32 %stack-length.1, 1
	br i1 %equal.2, label %then.5, label %else.5

then.5:
	call void @albsc.unlend-front(i8* %buffer.4, i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	br label %after.5

else.5:
	%difference.3 = sub i32 %difference.1, 1
	%28 = call { i8*, i32 } @albsc.lend-front(i8* %buffer.4, i32 %start.5, i32 %length.4)
	%buffer.5 = extractvalue { i8*, i32 } %28, 0
	%start.6 = extractvalue { i8*, i32 } %28, 1
	%29 = zext i32 %start.6 to i64
	%30 = mul i64 %29, 4
	%slot.7 = getelementptr inbounds i8, i8* %buffer.5, i64 %30
	%31 = getelementptr inbounds i8, i8* %slot.7, i64 24
	%32 = bitcast i8* %31 to i32*
	store i32 1, i32* %32, !tbaa !13
	%length.5 = add i32 %length.4, 1
	%result.6 = notail call fastcc i32 @fn.count(i32 %difference.3, i8* %buffer.5, i32 %start.6, i32 %length.5)
	call void @albsc.unlend-front(i8* %buffer.5, i8* %buffer.4, i32 %start.5, i32 %length.4)
	%above.3 = icmp sge i32 0, 0
	%below.3 = icmp slt i32 0, %length.4
	%inside.3 = and i1 %above.3, %below.3
	br i1 %inside.3, label %then.6, label %else.6

then.6:
	%33 = zext i32 %start.5 to i64
	%34 = mul i64 %33, 4
	%slot.8 = getelementptr inbounds i8, i8* %buffer.4, i64 %34
	%35 = getelementptr inbounds i8, i8* %slot.8, i64 24
	%36 = bitcast i8* %35 to i32*
	%early.6 = load i32, i32* %36, !tbaa !13
	br label %after.4

else.6:
	br label %after.4

after.4:
	%early.3 = phi i32 [ %early.6, %then.6 ], [ 0, %else.6 ]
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
	%result.7 = notail call fastcc i32 @fn.count(i32 %difference.3, i8* %buffer.6, i32 %start.7, i32 %length.6)
	call void @albsc.unlend-front(i8* %buffer.6, i8* %buffer.4, i32 %start.5, i32 %length.4)
	call void @albsc.unlend-front(i8* %buffer.4, i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1)
	%sum.2 = add i32 %result.6, %result.7
	%unequal.2 = icmp ne i32 %length.4, 0
	br i1 %unequal.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 69, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.2:
	%result.8 = add i32 %sum.2, %early.3
	br label %after.5

after.5:
	%result.2 = phi i32 [ 1, %then.5 ], [ %result.8, %passed.2 ]
	%sum.3 = add i32 %result.1, %result.2
	%unequal.3 = icmp ne i32 %stack-length.1, 0
	br i1 %unequal.3, label %passed.3, label %failed.3

failed.3:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 69, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.3:
	%42 = add i32 %sum.3, %early.2
	ret i32 %42
}

define internal fastcc { i8*, i32, i32 } @fn.rest(i8* %stack-buffer.1, i32 %stack-start.1, i32 %stack-length.1) nounwind #0 noinline optnone {
start.1:
	%unequal.1 = icmp ne i32 %stack-length.1, 0
	%converted.1 = zext i1 %unequal.1 to i32
	%start.2 = add i32 %stack-start.1, %converted.1
	%length.1 = sub i32 %stack-length.1, %converted.1
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.rest/buffer" to i8*))
	call void @albsc.release-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.rest/buffer" to i8*))
	%0 = call { i8*, i32 } @albsc.shrink(i8* %stack-buffer.1, i32 %start.2, i32 %length.1)
	%buffer.1 = extractvalue { i8*, i32 } %0, 0
	%start.3 = extractvalue { i8*, i32 } %0, 1
	%buffer.2 = call i8* @albsc_buffer(i32 1, i32 16, i32 1, i32 0)
	%1 = getelementptr inbounds i8, i8* %buffer.2, i64 24
	%2 = bitcast i8* %1 to i8**
	store i8* %buffer.1, i8** %2, !tbaa !13
	%3 = getelementptr inbounds i8, i8* %buffer.2, i64 32
	%4 = bitcast i8* %3 to i32*
	store i32 %start.3, i32* %4, !tbaa !13
	%5 = getelementptr inbounds i8, i8* %buffer.2, i64 36
	%6 = bitcast i8* %5 to i32*
	store i32 %length.1, i32* %6, !tbaa !13
	%7 = insertvalue { i8*, i32, i32 } undef, i8* %buffer.2, 0
	%8 = insertvalue { i8*, i32, i32 } %7, i32 0, 1
	%9 = insertvalue { i8*, i32, i32 } %8, i32 1, 2
	ret { i8*, i32, i32 } %9
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i32 @fn.count(i32 2, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer" to i8*), i32 0, i32 1) noinline
	%buffer.1 = call i8* @albsc_read_bytes()
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%1 = bitcast i8* %0 to i32*
	%length.1 = load i32, i32* %1, !tbaa !11
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer~2" to i8*))
	store i32 0, i32* @global.spill.0.int, !tbaa !19
	%2 = notail call fastcc { i8*, i32, i32 } @"fn.cast/<chr>/<int>"(i8* %buffer.1, i32 0, i32 %length.1, i32 0, i8* bitcast (<{ i32, i32, i32, i32, i32, i32 }>* @"constant.program-start/buffer~2" to i8*), i32 0) noinline
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %2, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %2, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %2, 2
	call void @albsc.release-flat(i8* %buffer.1)
	%3 = notail call fastcc { i8*, i32, i32 } @fn.rest(i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1) noinline
	%list-buffer.1 = extractvalue { i8*, i32, i32 } %3, 0
	%list-start.1 = extractvalue { i8*, i32, i32 } %3, 1
	%list-length.1 = extractvalue { i8*, i32, i32 } %3, 2
	%unequal.1 = icmp ne i32 %list-length.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 7, i32 33, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%4 = zext i32 %list-start.1 to i64
	%5 = mul i64 %4, 16
	%slot.1 = getelementptr inbounds i8, i8* %list-buffer.1, i64 %5
	%6 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%7 = bitcast i8* %6 to i8**
	%item-buffer.1 = load i8*, i8** %7, !tbaa !13
	%8 = getelementptr inbounds i8, i8* %slot.1, i64 32
	%9 = bitcast i8* %8 to i32*
	%item-start.1 = load i32, i32* %9, !tbaa !13
	%10 = getelementptr inbounds i8, i8* %slot.1, i64 36
	%11 = bitcast i8* %10 to i32*
	%item-length.1 = load i32, i32* %11, !tbaa !13
	call void @albsc.release-object(i8* %list-buffer.1)
	%sum.1 = add i32 %result.1, %item-length.1
	notail call fastcc void @"fn.print/int"(i32 %sum.1) noinline
	ret i32 0
}

define internal fastcc { i8*, i32, i32 } @"fn.cast/<chr>/<int>"(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i32 %i.1, i8* %done-buffer.1, i32 %done-start.1) nounwind #0 {
start.1:
	%done-length.2 = load i32, i32* @global.spill.0.int, !tbaa !19
	br label %loop.1

loop.1:
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %else.1 ]
	%done-buffer.2 = phi i8* [ %done-buffer.1, %start.1 ], [ %buffer.1, %else.1 ]
	%done-start.2 = phi i32 [ %done-start.1, %start.1 ], [ %start.2, %else.1 ]
	%done-length.1 = phi i32 [ %done-length.2, %start.1 ], [ %length.1, %else.1 ]
	%at-least.1 = icmp sge i32 %i.2, %xs-length.1
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = insertvalue { i8*, i32, i32 } undef, i8* %done-buffer.2, 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 %done-start.2, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 %done-length.1, 2
	ret { i8*, i32, i32 } %2

else.1:
	%sum.1 = add i32 %i.2, 1
	%slot.1 = add i32 %xs-start.1, %i.2
	%3 = zext i32 %slot.1 to i64
	%4 = mul i64 %3, 1
	%slot.2 = getelementptr inbounds i8, i8* %xs-buffer.1, i64 %4
	%5 = getelementptr inbounds i8, i8* %slot.2, i64 24
	%item.1 = load i8, i8* %5, !tbaa !13
	%converted.1 = zext i8 %item.1 to i32
	%6 = call { i8*, i32 } @albsc.push-back(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.1, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %6, 0
	%start.2 = extractvalue { i8*, i32 } %6, 1
	%last.1 = add i32 %start.2, %done-length.1
	%7 = zext i32 %last.1 to i64
	%8 = mul i64 %7, 4
	%slot.3 = getelementptr inbounds i8, i8* %buffer.1, i64 %8
	%9 = getelementptr inbounds i8, i8* %slot.3, i64 24
	%10 = bitcast i8* %9 to i32*
	store i32 %converted.1, i32* %10, !tbaa !13
	%length.1 = add i32 %done-length.1, 1
	br label %loop.1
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

@"constant.rest/buffer" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 4 }>, align 8
@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 1, i32 1, i32 4, i32 5 }>, align 8
@"constant.program-start/buffer~2" = internal global <{ i32, i32, i32, i32, i32, i32 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 4 }>, align 8
@global.spill.0.int = internal global i32 zeroinitializer, align 8
@text.1 = private constant [22 x i8] c"head of an empty list\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden i8* @albsc_buffer(i32 %0, i32 %1, i32 %2, i32 %3) nounwind
declare hidden i8* @albsc_read_bytes() nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden { i8*, i32 } @albsc_lend_front(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_free_flat(i8* %0) nounwind
declare hidden void @albsc_free(i8* %0) nounwind
declare hidden { i8*, i32 } @albsc_shrink(i8* %0, i32 %1, i32 %2) nounwind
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
