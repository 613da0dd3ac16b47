; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @"fn.program-start/inner"(i8* %self.1, i32 %j.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%bundle.2 = load i8*, i8** %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %self.1, i64 24
	%3 = bitcast i8* %2 to i32*
	%i.1 = load i32, i32* %3, !tbaa !9
	%unshared.3 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.3, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 4)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-object(i8* %bundle.2)
	br label %dismantled.1

dismantled.1:
	br label %open-bundle.1

open-bundle.1:
	%4 = getelementptr inbounds i8, i8* %bundle.2, i64 8
	%5 = bitcast i8* %4 to i32*
	%a.1 = load i32, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %bundle.2, i64 12
	%7 = bitcast i8* %6 to i32*
	%b.1 = load i32, i32* %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %bundle.2, i64 16
	%9 = bitcast i8* %8 to i32*
	%c.1 = load i32, i32* %9, !tbaa !9
	%10 = getelementptr inbounds i8, i8* %bundle.2, i64 20
	%11 = bitcast i8* %10 to i32*
	%d.1 = load i32, i32* %11, !tbaa !9
	%12 = getelementptr inbounds i8, i8* %bundle.2, i64 24
	%13 = bitcast i8* %12 to i32*
	%e.1 = load i32, i32* %13, !tbaa !9
	%14 = getelementptr inbounds i8, i8* %bundle.2, i64 28
	%15 = bitcast i8* %14 to i32*
	%f.1 = load i32, i32* %15, !tbaa !9
	%16 = getelementptr inbounds i8, i8* %bundle.2, i64 32
	%17 = bitcast i8* %16 to i32*
	%g.1 = load i32, i32* %17, !tbaa !9
	%18 = getelementptr inbounds i8, i8* %bundle.2, i64 36
	%19 = bitcast i8* %18 to i32*
	%h.1 = load i32, i32* %19, !tbaa !9
	br label %bundle.1

bundle.1:
	%unshared.4 = call i1 @albsc.is-unshared(i8* %bundle.2)
	br i1 %unshared.4, label %unshared.2, label %shared.2

unshared.2:
	call void @albsc.free-cell(i8* %bundle.2, i32 5)
	br label %dismantled.2

shared.2:
	call void @albsc.release-shared(i8* %bundle.2)
	br label %dismantled.2

dismantled.2:
	%sum.1 = add i32 %a.1, %b.1
	%sum.2 = add i32 %sum.1, %c.1
	%sum.3 = add i32 %sum.2, %d.1
	%sum.4 = add i32 %sum.3, %e.1
	%sum.5 = add i32 %sum.4, %f.1
	%sum.6 = add i32 %sum.5, %g.1
	%sum.7 = add i32 %sum.6, %h.1
	%sum.8 = add i32 %sum.7, %i.1
	%20 = add i32 %sum.8, %j.1
	ret i32 %20
}

define internal fastcc i8* @"fn.program-start/middle"(i8* %self.1, i32 %i.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%bundle.1 = load i8*, i8** %1, !tbaa !9
	%unshared.2 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-object(i8* %bundle.1)
	br label %dismantled.1

dismantled.1:
	%result.1 = call i8* @albsc.allocate(i32 4, i32 65000, i32 1)
	%2 = getelementptr inbounds i8, i8* %result.1, i64 16
	%3 = bitcast i8* %2 to i8**
	store i8* %bundle.1, i8** %3, !tbaa !9
	%4 = getelementptr inbounds i8, i8* %result.1, i64 24
	%5 = bitcast i8* %4 to i32*
	store i32 %i.1, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %result.1, i64 8
	%7 = bitcast i8* %6 to i8**
	store i8* bitcast (i32 (i8*, i32)* @"fn.program-start/inner" to i8*), i8** %7, !tbaa !9
	ret i8* %result.1
}

define internal fastcc i8* @"fn.program-start/lambda"(i8* %self.1, i32 %a.1, i32 %b.1, i32 %c.1, i32 %d.1, i32 %e.1) nounwind #0 noinline optnone {
start.1:
	%f.1 = load i32, i32* @global.spill.0.int, !tbaa !19
	%g.1 = load i32, i32* @global.spill.1.int, !tbaa !19
	%h.1 = load i32, i32* @global.spill.2.int, !tbaa !19
	%bundle.1 = call i8* @albsc.allocate(i32 5, i32 0, i32 0)
	%0 = getelementptr inbounds i8, i8* %bundle.1, i64 8
	%1 = bitcast i8* %0 to i32*
	store i32 %a.1, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %bundle.1, i64 12
	%3 = bitcast i8* %2 to i32*
	store i32 %b.1, i32* %3, !tbaa !9
	%4 = getelementptr inbounds i8, i8* %bundle.1, i64 16
	%5 = bitcast i8* %4 to i32*
	store i32 %c.1, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %bundle.1, i64 20
	%7 = bitcast i8* %6 to i32*
	store i32 %d.1, i32* %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %bundle.1, i64 24
	%9 = bitcast i8* %8 to i32*
	store i32 %e.1, i32* %9, !tbaa !9
	%10 = getelementptr inbounds i8, i8* %bundle.1, i64 28
	%11 = bitcast i8* %10 to i32*
	store i32 %f.1, i32* %11, !tbaa !9
	%12 = getelementptr inbounds i8, i8* %bundle.1, i64 32
	%13 = bitcast i8* %12 to i32*
	store i32 %g.1, i32* %13, !tbaa !9
	%14 = getelementptr inbounds i8, i8* %bundle.1, i64 36
	%15 = bitcast i8* %14 to i32*
	store i32 %h.1, i32* %15, !tbaa !9
	%result.1 = call i8* @albsc.allocate(i32 3, i32 65000, i32 1)
	%16 = getelementptr inbounds i8, i8* %result.1, i64 16
	%17 = bitcast i8* %16 to i8**
	store i8* %bundle.1, i8** %17, !tbaa !9
	%18 = getelementptr inbounds i8, i8* %result.1, i64 8
	%19 = bitcast i8* %18 to i8**
	store i8* bitcast (i8* (i8*, i32)* @"fn.program-start/middle" to i8*), i8** %19, !tbaa !9
	ret i8* %result.1
}

define internal fastcc i32 @"fn.program-start/inner~2"(i8* %self.1, i32 %j.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%bundle.2 = load i8*, i8** %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %self.1, i64 24
	%3 = bitcast i8* %2 to i32*
	%i.1 = load i32, i32* %3, !tbaa !9
	%unshared.3 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.3, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 4)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-object(i8* %bundle.2)
	br label %dismantled.1

dismantled.1:
	br label %open-bundle.1

open-bundle.1:
	%4 = getelementptr inbounds i8, i8* %bundle.2, i64 8
	%5 = bitcast i8* %4 to i32*
	%a.1 = load i32, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %bundle.2, i64 12
	%7 = bitcast i8* %6 to i32*
	%b.1 = load i32, i32* %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %bundle.2, i64 16
	%9 = bitcast i8* %8 to i32*
	%c.1 = load i32, i32* %9, !tbaa !9
	%10 = getelementptr inbounds i8, i8* %bundle.2, i64 20
	%11 = bitcast i8* %10 to i32*
	%d.1 = load i32, i32* %11, !tbaa !9
	%12 = getelementptr inbounds i8, i8* %bundle.2, i64 24
	%13 = bitcast i8* %12 to i32*
	%e.1 = load i32, i32* %13, !tbaa !9
	%14 = getelementptr inbounds i8, i8* %bundle.2, i64 28
	%15 = bitcast i8* %14 to i32*
	%f.1 = load i32, i32* %15, !tbaa !9
	%16 = getelementptr inbounds i8, i8* %bundle.2, i64 32
	%17 = bitcast i8* %16 to i32*
	%g.1 = load i32, i32* %17, !tbaa !9
	%18 = getelementptr inbounds i8, i8* %bundle.2, i64 36
	%19 = bitcast i8* %18 to i32*
	%h.1 = load i32, i32* %19, !tbaa !9
	br label %bundle.1

bundle.1:
	%unshared.4 = call i1 @albsc.is-unshared(i8* %bundle.2)
	br i1 %unshared.4, label %unshared.2, label %shared.2

unshared.2:
	call void @albsc.free-cell(i8* %bundle.2, i32 5)
	br label %dismantled.2

shared.2:
	call void @albsc.release-shared(i8* %bundle.2)
	br label %dismantled.2

dismantled.2:
	%sum.1 = add i32 %a.1, %b.1
	%sum.2 = add i32 %sum.1, %c.1
	%sum.3 = add i32 %sum.2, %d.1
	%sum.4 = add i32 %sum.3, %e.1
	%sum.5 = add i32 %sum.4, %f.1
	%sum.6 = add i32 %sum.5, %g.1
	%sum.7 = add i32 %sum.6, %h.1
	%sum.8 = add i32 %sum.7, %i.1
	%20 = add i32 %sum.8, %j.1
	ret i32 %20
}

define internal fastcc i8* @"fn.program-start/middle~2"(i8* %self.1, i32 %i.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%bundle.1 = load i8*, i8** %1, !tbaa !9
	%unshared.2 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-object(i8* %bundle.1)
	br label %dismantled.1

dismantled.1:
	%result.1 = call i8* @albsc.allocate(i32 4, i32 65000, i32 1)
	%2 = getelementptr inbounds i8, i8* %result.1, i64 16
	%3 = bitcast i8* %2 to i8**
	store i8* %bundle.1, i8** %3, !tbaa !9
	%4 = getelementptr inbounds i8, i8* %result.1, i64 24
	%5 = bitcast i8* %4 to i32*
	store i32 %i.1, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %result.1, i64 8
	%7 = bitcast i8* %6 to i8**
	store i8* bitcast (i32 (i8*, i32)* @"fn.program-start/inner~2" to i8*), i8** %7, !tbaa !9
	ret i8* %result.1
}

define internal fastcc i8* @"fn.program-start/lambda~2"(i8* %self.1, i32 %a.1, i32 %b.1, i32 %c.1, i32 %d.1, i32 %e.1) nounwind #0 noinline optnone {
start.1:
	%f.1 = load i32, i32* @global.spill.0.int, !tbaa !19
	%g.1 = load i32, i32* @global.spill.1.int, !tbaa !19
	%h.1 = load i32, i32* @global.spill.2.int, !tbaa !19
	%bundle.1 = call i8* @albsc.allocate(i32 5, i32 0, i32 0)
	%0 = getelementptr inbounds i8, i8* %bundle.1, i64 8
	%1 = bitcast i8* %0 to i32*
	store i32 %a.1, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %bundle.1, i64 12
	%3 = bitcast i8* %2 to i32*
	store i32 %b.1, i32* %3, !tbaa !9
	%4 = getelementptr inbounds i8, i8* %bundle.1, i64 16
	%5 = bitcast i8* %4 to i32*
	store i32 %c.1, i32* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %bundle.1, i64 20
	%7 = bitcast i8* %6 to i32*
	store i32 %d.1, i32* %7, !tbaa !9
	%8 = getelementptr inbounds i8, i8* %bundle.1, i64 24
	%9 = bitcast i8* %8 to i32*
	store i32 %e.1, i32* %9, !tbaa !9
	%10 = getelementptr inbounds i8, i8* %bundle.1, i64 28
	%11 = bitcast i8* %10 to i32*
	store i32 %f.1, i32* %11, !tbaa !9
	%12 = getelementptr inbounds i8, i8* %bundle.1, i64 32
	%13 = bitcast i8* %12 to i32*
	store i32 %g.1, i32* %13, !tbaa !9
	%14 = getelementptr inbounds i8, i8* %bundle.1, i64 36
	%15 = bitcast i8* %14 to i32*
	store i32 %h.1, i32* %15, !tbaa !9
	%result.1 = call i8* @albsc.allocate(i32 3, i32 65000, i32 1)
	%16 = getelementptr inbounds i8, i8* %result.1, i64 16
	%17 = bitcast i8* %16 to i8**
	store i8* %bundle.1, i8** %17, !tbaa !9
	%18 = getelementptr inbounds i8, i8* %result.1, i64 8
	%19 = bitcast i8* %18 to i8**
	store i8* bitcast (i8* (i8*, i32)* @"fn.program-start/middle~2" to i8*), i8** %19, !tbaa !9
	ret i8* %result.1
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%buffer.1 = call i8* @albsc_read_bytes()
	%0 = getelementptr inbounds i8, i8* %buffer.1, i64 12
	%1 = bitcast i8* %0 to i32*
	%length.1 = load i32, i32* %1, !tbaa !11
	call void @albsc.release-flat(i8* %buffer.1)
	%at-least.1 = icmp sge i32 %length.1, 0
	%less.1 = icmp slt i32 %length.1, 2
	%both.1 = and i1 %at-least.1, %less.1
	br i1 %both.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 9, i32 7, i8* bitcast ([49 x i8]* @text.1 to i8*), i32 %length.1, i32 2)
	unreachable

passed.1:
	%2 = zext i32 %length.1 to i64
	%3 = mul i64 %2, 8
	%slot.1 = getelementptr inbounds i8, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, i64, i64 }>* @"constant.program-start/buffer" to i8*), i64 %3
	%4 = getelementptr inbounds i8, i8* %slot.1, i64 24
	%5 = bitcast i8* %4 to i8**
	%item.1 = load i8*, i8** %5, !tbaa !13
	%word.1 = ptrtoint i8* %item.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	switch i32 %key.1, label %"program-start/lambda~2.1" [
		i32 1, label %"program-start/lambda.1"
	]

"program-start/lambda.1":
	store i32 6, i32* @global.spill.0.int, !tbaa !19
	store i32 7, i32* @global.spill.1.int, !tbaa !19
	store i32 8, i32* @global.spill.2.int, !tbaa !19
	%result.2 = notail call fastcc i8* @"fn.program-start/lambda"(i8* %item.1, i32 1, i32 2, i32 3, i32 4, i32 5) noinline
	br label %after.1

"program-start/lambda~2.1":
	store i32 6, i32* @global.spill.0.int, !tbaa !19
	store i32 7, i32* @global.spill.1.int, !tbaa !19
	store i32 8, i32* @global.spill.2.int, !tbaa !19
	%result.3 = notail call fastcc i8* @"fn.program-start/lambda~2"(i8* %item.1, i32 1, i32 2, i32 3, i32 4, i32 5) noinline
	br label %after.1

after.1:
	%result.1 = phi i8* [ %result.2, %"program-start/lambda.1" ], [ %result.3, %"program-start/lambda~2.1" ]
	%6 = getelementptr inbounds i8, i8* %result.1, i64 8
	%7 = bitcast i8* %6 to i8**
	%code.1 = load i8*, i8** %7, !tbaa !9
	%8 = bitcast i8* %code.1 to i8* (i8*, i32)*
	%result.4 = notail call fastcc i8* %8(i8* %result.1, i32 9)
	%9 = getelementptr inbounds i8, i8* %result.4, i64 8
	%10 = bitcast i8* %9 to i8**
	%code.2 = load i8*, i8** %10, !tbaa !9
	%11 = bitcast i8* %code.2 to i32 (i8*, i32)*
	%result.5 = notail call fastcc i32 %11(i8* %result.4, i32 10)
	notail call fastcc void @"fn.print/int"(i32 %result.5) noinline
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

@"constant.program-start/buffer" = internal global <{ i32, i32, i32, i32, i32, i32, i64, i64 }> <{ i32 u0x10000000, i32 65001, i32 0, i32 2, i32 2, i32 8, i64 1, i64 3 }>, align 8
@global.spill.0.int = internal global i32 zeroinitializer, align 8
@global.spill.1.int = internal global i32 zeroinitializer, align 8
@global.spill.2.int = internal global i32 zeroinitializer, align 8
declare hidden i8* @albsc_read_bytes() nounwind
@text.1 = private constant [49 x i8] c"index %i is out of range for a list of length %i\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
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
