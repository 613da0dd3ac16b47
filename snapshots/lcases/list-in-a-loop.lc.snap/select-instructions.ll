; after select-instructions, language llvm, source lcases, format 1
define internal fastcc i8* @fn.down_from(i64 %subject.1) nounwind #0 {
start.1:
	%nothing.1 = inttoptr i64 1 to i8*
	br label %again.1

again.1:
	%subject.2 = phi i64 [ %subject.1, %start.1 ], [ %difference.1, %outermost.2 ], [ %difference.1, %passed.2 ]
	%depth.1 = phi i32 [ 0, %start.1 ], [ %depth.2, %outermost.2 ], [ %depth.2, %passed.2 ]
	%first.1 = phi i8* [ %nothing.1, %start.1 ], [ %cell.1, %outermost.2 ], [ %first.1, %passed.2 ]
	%hole.1 = phi i8* [ %nothing.1, %start.1 ], [ %hole.2, %outermost.2 ], [ %hole.2, %passed.2 ]
	%equal.1 = icmp eq i64 %subject.2, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	%outermost.3 = icmp eq i32 %depth.1, 0
	br i1 %outermost.3, label %outermost.1, label %inner.1

outermost.1:
	%0 = inttoptr i64 1 to i8*
	ret i8* %0

inner.1:
	%last.1 = inttoptr i64 1 to i8*
	%1 = bitcast i8* %hole.1 to i8**
	store i8* %last.1, i8** %1, !tbaa !9
	ret i8* %first.1

else.1:
	%2 = call { i64, i1 } @llvm.ssub.with.overflow.i64(i64 %subject.2, i64 1)
	%3 = extractvalue { i64, i1 } %2, 1
	%fits.1 = xor i1 %3, true
	br i1 %fits.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 5, i32 38, i8* bitcast ([37 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%difference.1 = sub i64 %subject.2, 1
	%nothing.2 = inttoptr i64 1 to i8*
	%cell.1 = call i8* @albsc.allocate(i32 3, i32 1, i32 1)
	%4 = getelementptr inbounds i8, i8* %cell.1, i64 16
	%5 = bitcast i8* %4 to i64*
	store i64 %subject.2, i64* %5, !tbaa !9
	%6 = getelementptr inbounds i8, i8* %cell.1, i64 8
	%7 = bitcast i8* %6 to i8**
	store i8* %nothing.2, i8** %7, !tbaa !9
	%8 = zext i32 1 to i64
	%9 = mul i64 %8, 8
	%hole.2 = getelementptr inbounds i8, i8* %cell.1, i64 %9
	%depth.2 = add i32 %depth.1, 1
	%outermost.4 = icmp eq i32 %depth.1, 0
	br i1 %outermost.4, label %outermost.2, label %inner.2

outermost.2:
	br label %again.1

inner.2:
	%shallow.1 = icmp slt i32 %depth.1, u0x4000000
	br i1 %shallow.1, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 0, i32 0, i8* bitcast ([42 x i8]* @text.2 to i8*))
	unreachable

passed.2:
	%10 = bitcast i8* %hole.1 to i8**
	store i8* %cell.1, i8** %10, !tbaa !9
	br label %again.1
}

define internal fastcc i8* @fn.main() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i8* @fn.down_from(i64 3) noinline
	%result.2 = notail call fastcc i64 @"fn.length<Int>"(i8* %result.1) noinline
	call void @albsc.release-any(i8* %result.1)
	%result.3 = notail call fastcc i8* @"fn.print<Int>"(i64 %result.2) noinline
	%0 = getelementptr inbounds i8, i8* %result.3, i64 8
	%1 = bitcast i8* %0 to i8**
	%code.1 = load i8*, i8** %1, !tbaa !9
	%2 = bitcast i8* %code.1 to i8* (i8*)*
	%3 = tail call fastcc i8* %2(i8* %result.3)
	ret i8* %3
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i8* @fn.main() noinline
	ret i32 0
}

define internal fastcc i8* @"fn.print<Int>"(i64 %x.1) nounwind #0 noinline optnone {
start.1:
	%result.1 = notail call fastcc i8* @"fn.to_string<Int>"(i64 %x.1) noinline
	%0 = tail call fastcc i8* @fn.print_line(i8* %result.1) noinline
	ret i8* %0
}

define internal fastcc i64 @"fn.length<Int>/count"(i8* %subject.1, i64 %n.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%subject.2 = phi i8* [ %subject.1, %start.1 ], [ %rest.1, %non_empty_l.1 ]
	%n.2 = phi i64 [ %n.1, %start.1 ], [ %sum.1, %non_empty_l.1 ]
	%word.1 = ptrtoint i8* %subject.2 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %empty_l.1, label %open-non_empty_l.1

open-non_empty_l.1:
	%0 = getelementptr inbounds i8, i8* %subject.2, i64 16
	%1 = bitcast i8* %0 to i64*
	%item.1 = load i64, i64* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %subject.2, i64 8
	%3 = bitcast i8* %2 to i8**
	%rest.1 = load i8*, i8** %3, !tbaa !9
	br label %non_empty_l.1

empty_l.1:
	ret i64 %n.2

non_empty_l.1:
	%sum.1 = add i64 %n.2, 1
	br label %loop.1
}

define internal fastcc i64 @"fn.length<Int>"(i8* %l.1) nounwind #0 noinline optnone {
start.1:
	%0 = tail call fastcc i64 @"fn.length<Int>/count"(i8* %l.1, i64 0) noinline
	ret i64 %0
}

define internal fastcc i8* @"fn.print_line/lambda"(i8* %self.1) nounwind #0 {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%s.1 = load i8*, i8** %1, !tbaa !9
	%unshared.2 = call i1 @albsc.is-unshared(i8* %self.1)
	br i1 %unshared.2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free-cell(i8* %self.1, i32 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release-shared(i8* %self.1)
	call void @albsc.retain-any(i8* %s.1)
	br label %dismantled.1

dismantled.1:
	%2 = call { i32, i64 } @albsc.mark-buffer(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [0 x i8] }>* @"constant.print_line/lambda/text-buffer" to i8*))
	%count.1 = extractvalue { i32, i64 } %2, 0
	%bounds.1 = extractvalue { i32, i64 } %2, 1
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [0 x i8] }>* @"constant.print_line/lambda/text-buffer" to i8*))
	%3 = notail call fastcc { i8*, i32, i32 } @fn.encode-utf8(i8* %s.1, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [0 x i8] }>* @"constant.print_line/lambda/text-buffer" to i8*), i32 0, i32 0)
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %3, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %3, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %3, 2
	call void @albsc.reclaim(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [0 x i8] }>* @"constant.print_line/lambda/text-buffer" to i8*), i32 %count.1, i64 %bounds.1, i1 true)
	call void @albsc.release-any(i8* %s.1)
	call void @albsc_write_bytes(i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	call void @albsc.release-flat(i8* %result-buffer.1)
	call void @albsc.reclaim(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [0 x i8] }>* @"constant.print_line/lambda/text-buffer" to i8*), i32 %count.1, i64 %bounds.1, i1 true)
	call void @albsc_write_byte(i32 10)
	%4 = inttoptr i64 1 to i8*
	ret i8* %4
}

define internal fastcc i8* @fn.print_line(i8* %s.1) nounwind #0 noinline optnone {
start.1:
	%result.1 = call i8* @albsc.allocate(i32 3, i32 65000, i32 1)
	%0 = getelementptr inbounds i8, i8* %result.1, i64 16
	%1 = bitcast i8* %0 to i8**
	store i8* %s.1, i8** %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %result.1, i64 8
	%3 = bitcast i8* %2 to i8**
	store i8* bitcast (i8* (i8*)* @"fn.print_line/lambda" to i8*), i8** %3, !tbaa !9
	ret i8* %result.1
}

define internal fastcc i8* @"fn.to_string<Int>"(i64 %n.1) nounwind #0 noinline optnone {
start.1:
	%empty_l.1 = inttoptr i64 1 to i8*
	%0 = tail call fastcc i8* @"fn.%write_int"(i64 %n.1, i8* %empty_l.1) noinline
	ret i8* %0
}

define internal fastcc i8* @"fn.%write_int"(i64 %n.1, i8* %rest.1) nounwind #0 noinline optnone {
start.1:
	%less.1 = icmp slt i64 %n.1, 0
	br i1 %less.1, label %then.1, label %else.1

then.1:
	%result.1 = notail call fastcc i8* @"fn.%write_digits"(i64 %n.1, i8* %rest.1) noinline
	%result.2 = call i8* @albsc.allocate(i32 3, i32 1, i32 1)
	%0 = getelementptr inbounds i8, i8* %result.2, i64 16
	%1 = bitcast i8* %0 to i32*
	store i32 45, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %result.2, i64 8
	%3 = bitcast i8* %2 to i8**
	store i8* %result.1, i8** %3, !tbaa !9
	ret i8* %result.2

else.1:
	%difference.1 = sub i64 0, %n.1
	%4 = tail call fastcc i8* @"fn.%write_digits"(i64 %difference.1, i8* %rest.1) noinline
	ret i8* %4
}

define internal fastcc i8* @"fn.%write_digits"(i64 %n.1, i8* %rest.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%n.2 = phi i64 [ %n.1, %start.1 ], [ %more.1, %else.1 ]
	%rest.2 = phi i8* [ %rest.1, %start.1 ], [ %text.1, %else.1 ]
	%remainder.1 = srem i64 %n.2, 10
	%difference.1 = sub i64 48, %remainder.1
	%converted.1 = trunc i64 %difference.1 to i32
	%text.1 = call i8* @albsc.allocate(i32 3, i32 1, i32 1)
	%0 = getelementptr inbounds i8, i8* %text.1, i64 16
	%1 = bitcast i8* %0 to i32*
	store i32 %converted.1, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %text.1, i64 8
	%3 = bitcast i8* %2 to i8**
	store i8* %rest.2, i8** %3, !tbaa !9
	%more.1 = sdiv i64 %n.2, 10
	%equal.1 = icmp eq i64 %more.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i8* %text.1

else.1:
	br label %loop.1
}

define internal fastcc { i8*, i32, i32 } @fn.encode-utf8(i8* %text.1, i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1) nounwind #0 {
start.1:
	br label %loop.1

loop.1:
	%text.2 = phi i8* [ %text.1, %start.1 ], [ %rest.1, %after.1 ]
	%done-buffer.2 = phi i8* [ %done-buffer.1, %start.1 ], [ %chosen-buffer.1, %after.1 ]
	%done-start.2 = phi i32 [ %done-start.1, %start.1 ], [ %chosen-start.1, %after.1 ]
	%done-length.2 = phi i32 [ %done-length.1, %start.1 ], [ %chosen-length.1, %after.1 ]
	%word.1 = ptrtoint i8* %text.2 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %empty_l.1, label %open-non_empty_l.1

open-non_empty_l.1:
	%0 = getelementptr inbounds i8, i8* %text.2, i64 16
	%1 = bitcast i8* %0 to i32*
	%code.1 = load i32, i32* %1, !tbaa !9
	%2 = getelementptr inbounds i8, i8* %text.2, i64 8
	%3 = bitcast i8* %2 to i8**
	%rest.1 = load i8*, i8** %3, !tbaa !9
	br label %non_empty_l.1

empty_l.1:
	%4 = insertvalue { i8*, i32, i32 } undef, i8* %done-buffer.2, 0
	%5 = insertvalue { i8*, i32, i32 } %4, i32 %done-start.2, 1
	%6 = insertvalue { i8*, i32, i32 } %5, i32 %done-length.2, 2
	ret { i8*, i32, i32 } %6

non_empty_l.1:
	%less.1 = icmp slt i32 %code.1, 128
	br i1 %less.1, label %then.1, label %else.1

then.1:
	%converted.1 = trunc i32 %code.1 to i8
	%7 = call { i8*, i32 } @albsc.push-back(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.2, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %7, 0
	%start.2 = extractvalue { i8*, i32 } %7, 1
	%last.1 = add i32 %start.2, %done-length.2
	%8 = zext i32 %last.1 to i64
	%9 = mul i64 %8, 1
	%slot.1 = getelementptr inbounds i8, i8* %buffer.1, i64 %9
	%10 = getelementptr inbounds i8, i8* %slot.1, i64 24
	store i8 %converted.1, i8* %10, !tbaa !13
	%length.1 = add i32 %done-length.2, 1
	br label %after.1

else.1:
	%11 = notail call fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.2, i32 %code.1, i32 192, i32 32)
	%chosen-buffer.2 = extractvalue { i8*, i32, i32 } %11, 0
	%chosen-start.2 = extractvalue { i8*, i32, i32 } %11, 1
	%chosen-length.2 = extractvalue { i8*, i32, i32 } %11, 2
	br label %after.1

after.1:
	%chosen-buffer.1 = phi i8* [ %buffer.1, %then.1 ], [ %chosen-buffer.2, %else.1 ]
	%chosen-start.1 = phi i32 [ %start.2, %then.1 ], [ %chosen-start.2, %else.1 ]
	%chosen-length.1 = phi i32 [ %length.1, %then.1 ], [ %chosen-length.2, %else.1 ]
	br label %loop.1
}

define internal fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i32 %code.1, i32 %marker.1, i32 %limit.1) nounwind #0 {
start.1:
	%high.1 = sdiv i32 %code.1, 64
	%less.1 = icmp slt i32 %high.1, %limit.1
	br i1 %less.1, label %then.1, label %else.1

then.1:
	%sum.1 = add i32 %marker.1, %high.1
	%converted.1 = trunc i32 %sum.1 to i8
	%0 = call { i8*, i32 } @albsc.push-back(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %0, 0
	%start.2 = extractvalue { i8*, i32 } %0, 1
	%last.1 = add i32 %start.2, %done-length.1
	%1 = zext i32 %last.1 to i64
	%2 = mul i64 %1, 1
	%slot.1 = getelementptr inbounds i8, i8* %buffer.1, i64 %2
	%3 = getelementptr inbounds i8, i8* %slot.1, i64 24
	store i8 %converted.1, i8* %3, !tbaa !13
	%length.1 = add i32 %done-length.1, 1
	br label %after.1

else.1:
	%sum.2 = add i32 %marker.1, %limit.1
	%quotient.1 = sdiv i32 %limit.1, 2
	%4 = notail call fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i32 %high.1, i32 %sum.2, i32 %quotient.1)
	%chosen-buffer.2 = extractvalue { i8*, i32, i32 } %4, 0
	%chosen-start.2 = extractvalue { i8*, i32, i32 } %4, 1
	%chosen-length.2 = extractvalue { i8*, i32, i32 } %4, 2
	br label %after.1

after.1:
	%chosen-buffer.1 = phi i8* [ %buffer.1, %then.1 ], [ %chosen-buffer.2, %else.1 ]
	%chosen-start.1 = phi i32 [ %start.2, %then.1 ], [ %chosen-start.2, %else.1 ]
	%chosen-length.1 = phi i32 [ %length.1, %then.1 ], [ %chosen-length.2, %else.1 ]
	%remainder.1 = srem i32 %code.1, 64
	%sum.3 = add i32 128, %remainder.1
	%converted.2 = trunc i32 %sum.3 to i8
	%5 = call { i8*, i32 } @albsc.push-back(i8* %chosen-buffer.1, i32 %chosen-start.1, i32 %chosen-length.1, i1 true, i1 true)
	%buffer.2 = extractvalue { i8*, i32 } %5, 0
	%start.3 = extractvalue { i8*, i32 } %5, 1
	%last.2 = add i32 %start.3, %chosen-length.1
	%6 = zext i32 %last.2 to i64
	%7 = mul i64 %6, 1
	%slot.2 = getelementptr inbounds i8, i8* %buffer.2, i64 %7
	%8 = getelementptr inbounds i8, i8* %slot.2, i64 24
	store i8 %converted.2, i8* %8, !tbaa !13
	%length.2 = add i32 %chosen-length.1, 1
	%9 = insertvalue { i8*, i32, i32 } undef, i8* %buffer.2, 0
	%10 = insertvalue { i8*, i32, i32 } %9, i32 %start.3, 1
	%11 = insertvalue { i8*, i32, i32 } %10, i32 %length.2, 2
	ret { i8*, i32, i32 } %11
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

define internal void @albsc.retain-any(i8* %value.1) alwaysinline nounwind {
start.1:
	%result.1 = call i1 @albsc.is-immediate(i8* %value.1)
	br i1 %result.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	call void @albsc.retain-object(i8* %value.1)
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

@"constant.print_line/lambda/text-buffer" = internal global <{ i32, i32, i32, i32, i32, i32, [0 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 0, i32 0, i32 1, [0 x i8] c"" }>, align 8
declare { i64, i1 } @llvm.ssub.with.overflow.i64(i64 %0, i64 %1) nounwind
@text.1 = private constant [37 x i8] c"integer overflow: an Int has 64 bits\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
@text.2 = private constant [42 x i8] c"stack overflow: the recursion is too deep\00"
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

declare hidden void @albsc_reclaim(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_free_flat(i8* %0) nounwind
declare hidden { i8*, i32 } @albsc_push_back(i8* %0, i32 %1, i32 %2) nounwind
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
