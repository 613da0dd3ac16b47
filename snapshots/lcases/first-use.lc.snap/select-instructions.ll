; after select-instructions, language llvm, source lcases, format 1
define internal fastcc i1 @"fn.any_is/search"(i8* %word-cell.1, i64 %n.1, i8* %subject.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%word-cell.2 = phi i8* [ %word-cell.1, %start.1 ], [ %word-cell.2, %else.1 ]
	%n.2 = phi i64 [ %n.1, %start.1 ], [ %n.2, %else.1 ]
	%subject.2 = phi i8* [ %subject.1, %start.1 ], [ %l.2, %else.1 ]
	%0 = call i1 @albsc.is_immediate(i8* %subject.2)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	br label %empty_l.1

object.1:
	br label %open-non_empty_l.1

open-non_empty_l.1:
	%1 = getelementptr inbounds i8, i8* %subject.2, i64 8
	%2 = bitcast i8* %1 to i8**
	%l.1 = load i8*, i8** %2, !tbaa !3
	%3 = getelementptr inbounds i8, i8* %subject.2, i64 16
	%4 = bitcast i8* %3 to i8**
	%l.2 = load i8*, i8** %4, !tbaa !3
	br label %non_empty_l.1

empty_l.1:
	ret i1 false

non_empty_l.1:
	%5 = getelementptr inbounds i8, i8* %word-cell.2, i64 16
	%6 = bitcast i8* %5 to i8**
	%item.1 = load i8*, i8** %6, !tbaa !6
	%7 = call i1 @albsc.is_immediate(i8* %item.1)
	br i1 %7, label %immediate.2, label %object.2

immediate.2:
	%8 = call i32 @albsc.key(i8* %item.1)
	switch i32 %8, label %running.1 [
		i32 1, label %waiting.1
	]

object.2:
	br label %open-ready.1

open-ready.1:
	%9 = getelementptr inbounds i8, i8* %item.1, i64 8
	%10 = bitcast i8* %9 to i8**
	%value.1 = load i8*, i8** %10, !tbaa !3
	br label %ready.1

ready.1:
	call void @albsc.retain_any(i8* %value.1)
	br label %after.1

waiting.1:
	%11 = getelementptr inbounds i8, i8* %word-cell.2, i64 16
	%12 = bitcast i8* %11 to i8**
	%13 = load i8*, i8** %12, !tbaa !6
	store i8* inttoptr (i64 3 to i8*), i8** %12, !tbaa !6
	call void @albsc.release_any(i8* %13)
	call void @albsc.retain_any(i8* bitcast ({ i64, i8*, i32 }* @"constant.any_is/search/construct~2" to i8*))
	%value.2 = notail call fastcc i8* @"fn.%repeat"(i64 %n.2, i8* bitcast ({ i64, i8*, i32 }* @"constant.any_is/search/construct~2" to i8*), i8* inttoptr (i64 1 to i8*))
	call void @albsc.retain_any(i8* %value.2)
	%ready.2 = call i8* @albsc.allocate(i64 2, i64 u0x102000200000001)
	%14 = getelementptr inbounds i8, i8* %ready.2, i64 8
	%15 = bitcast i8* %14 to i8**
	store i8* %value.2, i8** %15, !tbaa !3
	%16 = getelementptr inbounds i8, i8* %word-cell.2, i64 16
	%17 = bitcast i8* %16 to i8**
	%18 = load i8*, i8** %17, !tbaa !6
	store i8* %ready.2, i8** %17, !tbaa !6
	call void @albsc.release_any(i8* %18)
	br label %after.1

running.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 10, i32 3, i8* bitcast ([31 x i8]* @text.1 to i8*))
	unreachable

after.1:
	%result.1 = phi i8* [ %value.1, %ready.1 ], [ %value.2, %waiting.1 ]
	%result.2 = notail call fastcc i1 @"fn.equal<String>"(i8* %l.1, i8* %result.1)
	call void @albsc.release_any(i8* %result.1)
	br i1 %result.2, label %then.1, label %else.1

then.1:
	ret i1 true

else.1:
	br label %loop.1
}

define internal fastcc i1 @fn.any_is(i64 %n.1, i8* %words.1) nounwind {
start.1:
	%word-cell.1 = call i8* @albsc_array(i32 1, i8* inttoptr (i64 1 to i8*), i32 1)
	%result.1 = notail call fastcc i1 @"fn.any_is/search"(i8* %word-cell.1, i64 %n.1, i8* %words.1)
	call void @albsc.release(i8* %word-cell.1)
	ret i1 %result.1
}

define internal fastcc i8* @fn.main() nounwind {
start.1:
	%result.1 = notail call fastcc i1 @fn.any_is(i64 2, i8* bitcast ({ i64, i8*, i8* }* @"constant.main/construct~8" to i8*))
	%function.1 = notail call fastcc i8* @"fn.print<Bool>"(i1 %result.1)
	%0 = getelementptr inbounds i8, i8* %function.1, i64 8
	%1 = bitcast i8* %0 to i8**
	%2 = load i8*, i8** %1, !tbaa !3
	%3 = bitcast i8* %2 to i8* (i8*)*
	%4 = tail call fastcc i8* %3(i8* %function.1)
	ret i8* %4
}

define internal fastcc i1 @"fn.equal<String>"(i8* %a.1, i8* %b.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%a.2 = phi i8* [ %a.1, %start.1 ], [ %x.2, %then.1 ]
	%b.2 = phi i8* [ %b.1, %start.1 ], [ %y.2, %then.1 ]
	%0 = call i1 @albsc.is_immediate(i8* %a.2)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	br label %empty_l.1

object.1:
	br label %open-non_empty_l.1

open-non_empty_l.1:
	%1 = getelementptr inbounds i8, i8* %a.2, i64 16
	%2 = bitcast i8* %1 to i32*
	%x.1 = load i32, i32* %2, !tbaa !3
	%3 = getelementptr inbounds i8, i8* %a.2, i64 8
	%4 = bitcast i8* %3 to i8**
	%x.2 = load i8*, i8** %4, !tbaa !3
	br label %non_empty_l.1

empty_l.1:
	%5 = call i32 @albsc.key(i8* %b.2)
	switch i32 %5, label %else.1 [
		i32 1, label %empty_l.2
	]

empty_l.2:
	ret i1 true

else.1:
	br label %row.1

non_empty_l.1:
	%6 = call i1 @albsc.is_immediate(i8* %b.2)
	br i1 %6, label %immediate.2, label %object.2

immediate.2:
	br label %else.3

object.2:
	br label %open-non_empty_l.2

open-non_empty_l.2:
	%7 = getelementptr inbounds i8, i8* %b.2, i64 16
	%8 = bitcast i8* %7 to i32*
	%y.1 = load i32, i32* %8, !tbaa !3
	%9 = getelementptr inbounds i8, i8* %b.2, i64 8
	%10 = bitcast i8* %9 to i8**
	%y.2 = load i8*, i8** %10, !tbaa !3
	br label %non_empty_l.2

non_empty_l.2:
	%equal.1 = icmp eq i32 %x.1, %y.1
	br i1 %equal.1, label %then.1, label %else.2

then.1:
	br label %loop.1

else.2:
	ret i1 false

else.3:
	br label %row.1

row.1:
	ret i1 false
}

define internal fastcc i8* @"fn.%repeat"(i64 %n.1, i8* %s.1, i8* %done.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%n.2 = phi i64 [ %n.1, %start.1 ], [ %difference.1, %then.1 ]
	%s.2 = phi i8* [ %s.1, %start.1 ], [ %s.2, %then.1 ]
	%done.2 = phi i8* [ %done.1, %start.1 ], [ %result.1, %then.1 ]
	%subject.1 = icmp sgt i64 %n.2, 0
	br i1 %subject.1, label %then.1, label %else.1

then.1:
	%difference.1 = sub i64 %n.2, 1
	call void @albsc.retain_any(i8* %s.2)
	%result.1 = notail call fastcc i8* @"fn.%append<Char>"(i8* %s.2, i8* %done.2)
	br label %loop.1

else.1:
	call void @albsc.release_any(i8* %s.2)
	ret i8* %done.2
}

define internal fastcc i8* @"fn.%append<Char>"(i8* %subject.1, i8* %back.1) nounwind {
start.1:
	%0 = call i1 @albsc.is_immediate(i8* %subject.1)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	br label %empty_l.1

object.1:
	br label %open-non_empty_l.1

open-non_empty_l.1:
	%1 = getelementptr inbounds i8, i8* %subject.1, i64 16
	%2 = bitcast i8* %1 to i32*
	%x.1 = load i32, i32* %2, !tbaa !3
	%3 = getelementptr inbounds i8, i8* %subject.1, i64 8
	%4 = bitcast i8* %3 to i8**
	%rest.1 = load i8*, i8** %4, !tbaa !3
	br label %non_empty_l.1

empty_l.1:
	ret i8* %back.1

non_empty_l.1:
	%5 = call i1 @albsc.is_unshared(i8* %subject.1)
	br i1 %5, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free_cell(i8* %subject.1, i64 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release_shared(i8* %subject.1)
	call void @albsc.retain_any(i8* %rest.1)
	br label %dismantled.1

dismantled.1:
	%result.1 = notail call fastcc i8* @"fn.%append<Char>"(i8* %rest.1, i8* %back.1)
	%6 = call i8* @albsc.allocate(i64 3, i64 u0x103000100000001)
	%7 = getelementptr inbounds i8, i8* %6, i64 16
	%8 = bitcast i8* %7 to i32*
	store i32 %x.1, i32* %8, !tbaa !3
	%9 = getelementptr inbounds i8, i8* %6, i64 8
	%10 = bitcast i8* %9 to i8**
	store i8* %result.1, i8** %10, !tbaa !3
	ret i8* %6
}

define internal fastcc i8* @"fn.print<Bool>"(i1 %x.1) nounwind {
start.1:
	%result.1 = notail call fastcc i8* @"fn.to_string<Bool>"(i1 %x.1)
	%0 = tail call fastcc i8* @fn.print_line(i8* %result.1)
	ret i8* %0
}

define internal fastcc i8* @"fn.print_line/lambda"(i8* %self.1) nounwind {
start.1:
	%0 = getelementptr inbounds i8, i8* %self.1, i64 16
	%1 = bitcast i8* %0 to i8**
	%s.1 = load i8*, i8** %1, !tbaa !3
	%2 = call i1 @albsc.is_unshared(i8* %self.1)
	br i1 %2, label %unshared.1, label %shared.1

unshared.1:
	call void @albsc.free_cell(i8* %self.1, i64 3)
	br label %dismantled.1

shared.1:
	call void @albsc.release_shared(i8* %self.1)
	call void @albsc.retain_any(i8* %s.1)
	br label %dismantled.1

dismantled.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [0 x i8] }* @"constant.print_line/lambda/text-buffer" to i8*))
	%3 = notail call fastcc { i8*, i32, i32 } @fn.encode-utf8(i8* %s.1, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [0 x i8] }* @"constant.print_line/lambda/text-buffer" to i8*), i32 0, i32 0)
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %3, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %3, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %3, 2
	call void @albsc.release_any(i8* %s.1)
	call void @albsc_write_bytes(i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	call void @albsc.release_flat(i8* %result-buffer.1)
	%4 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %4)
	ret i8* inttoptr (i64 1 to i8*)
}

define internal fastcc i8* @fn.print_line(i8* %s.1) nounwind {
start.1:
	%0 = call i8* @albsc.allocate(i64 3, i64 73181191842299905)
	%1 = getelementptr inbounds i8, i8* %0, i64 16
	%2 = bitcast i8* %1 to i8**
	store i8* %s.1, i8** %2, !tbaa !3
	%3 = getelementptr inbounds i8, i8* %0, i64 8
	%4 = bitcast i8* %3 to i8**
	store i8* bitcast (i8* (i8*)* @"fn.print_line/lambda" to i8*), i8** %4, !tbaa !3
	ret i8* %0
}

define internal fastcc i8* @"fn.to_string<Bool>"(i1 %a.1) nounwind {
start.1:
	%0 = tail call fastcc i8* @"fn.%write<Bool>"(i1 %a.1, i8* inttoptr (i64 1 to i8*))
	ret i8* %0
}

define internal fastcc i8* @"fn.%write<Bool>"(i1 %a.1, i8* %b.1) nounwind {
start.1:
	br i1 %a.1, label %then.1, label %else.1

then.1:
	%"%write<Bool>/text~2.1" = load i8*, i8** @"global.%write<Bool>/text~2", !tbaa !7
	call void @albsc.retain_any(i8* %"%write<Bool>/text~2.1")
	%0 = tail call fastcc i8* @"fn.%append<Char>"(i8* %"%write<Bool>/text~2.1", i8* %b.1)
	ret i8* %0

else.1:
	%"%write<Bool>/text.1" = load i8*, i8** @"global.%write<Bool>/text", !tbaa !7
	call void @albsc.retain_any(i8* %"%write<Bool>/text.1")
	%1 = tail call fastcc i8* @"fn.%append<Char>"(i8* %"%write<Bool>/text.1", i8* %b.1)
	ret i8* %1
}

define internal fastcc { i8*, i32, i32 } @fn.encode-utf8(i8* %text.1, i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%text.2 = phi i8* [ %text.1, %start.1 ], [ %rest.1, %after.1 ]
	%done-buffer.2 = phi i8* [ %done-buffer.1, %start.1 ], [ %chosen-buffer.1, %after.1 ]
	%done-start.2 = phi i32 [ %done-start.1, %start.1 ], [ %chosen-start.1, %after.1 ]
	%done-length.2 = phi i32 [ %done-length.1, %start.1 ], [ %chosen-length.1, %after.1 ]
	%0 = call i1 @albsc.is_immediate(i8* %text.2)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	br label %empty_l.1

object.1:
	br label %open-non_empty_l.1

open-non_empty_l.1:
	%1 = getelementptr inbounds i8, i8* %text.2, i64 16
	%2 = bitcast i8* %1 to i32*
	%code.1 = load i32, i32* %2, !tbaa !3
	%3 = getelementptr inbounds i8, i8* %text.2, i64 8
	%4 = bitcast i8* %3 to i8**
	%rest.1 = load i8*, i8** %4, !tbaa !3
	br label %non_empty_l.1

empty_l.1:
	%5 = insertvalue { i8*, i32, i32 } undef, i8* %done-buffer.2, 0
	%6 = insertvalue { i8*, i32, i32 } %5, i32 %done-start.2, 1
	%7 = insertvalue { i8*, i32, i32 } %6, i32 %done-length.2, 2
	ret { i8*, i32, i32 } %7

non_empty_l.1:
	%less.1 = icmp slt i32 %code.1, 128
	br i1 %less.1, label %then.1, label %else.1

then.1:
	%converted.1 = trunc i32 %code.1 to i8
	%8 = call { i8*, i32 } @albsc.push_back(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.2, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %8, 0
	%start.2 = extractvalue { i8*, i32 } %8, 1
	%9 = add i32 %start.2, %done-length.2
	%10 = zext i32 %9 to i64
	%11 = getelementptr inbounds i8, i8* %buffer.1, i64 %10
	%12 = getelementptr inbounds i8, i8* %11, i64 24
	store i8 %converted.1, i8* %12, !tbaa !5
	%length.1 = add i32 %done-length.2, 1
	br label %after.1

else.1:
	%13 = notail call fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.2, i32 %code.1, i32 192, i32 32)
	%chosen-buffer.2 = extractvalue { i8*, i32, i32 } %13, 0
	%chosen-start.2 = extractvalue { i8*, i32, i32 } %13, 1
	%chosen-length.2 = extractvalue { i8*, i32, i32 } %13, 2
	br label %after.1

after.1:
	%chosen-buffer.1 = phi i8* [ %buffer.1, %then.1 ], [ %chosen-buffer.2, %else.1 ]
	%chosen-start.1 = phi i32 [ %start.2, %then.1 ], [ %chosen-start.2, %else.1 ]
	%chosen-length.1 = phi i32 [ %length.1, %then.1 ], [ %chosen-length.2, %else.1 ]
	br label %loop.1
}

define internal fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i32 %code.1, i32 %marker.1, i32 %limit.1) nounwind {
start.1:
	%high.1 = sdiv i32 %code.1, 64
	%less.1 = icmp slt i32 %high.1, %limit.1
	br i1 %less.1, label %then.1, label %else.1

then.1:
	%sum.1 = add i32 %marker.1, %high.1
	%converted.1 = trunc i32 %sum.1 to i8
	%0 = call { i8*, i32 } @albsc.push_back(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %0, 0
	%start.2 = extractvalue { i8*, i32 } %0, 1
	%1 = add i32 %start.2, %done-length.1
	%2 = zext i32 %1 to i64
	%3 = getelementptr inbounds i8, i8* %buffer.1, i64 %2
	%4 = getelementptr inbounds i8, i8* %3, i64 24
	store i8 %converted.1, i8* %4, !tbaa !5
	%length.1 = add i32 %done-length.1, 1
	br label %after.1

else.1:
	%sum.2 = add i32 %marker.1, %limit.1
	%quotient.1 = sdiv i32 %limit.1, 2
	%5 = notail call fastcc { i8*, i32, i32 } @fn.push-sequence(i8* %done-buffer.1, i32 %done-start.1, i32 %done-length.1, i32 %high.1, i32 %sum.2, i32 %quotient.1)
	%chosen-buffer.2 = extractvalue { i8*, i32, i32 } %5, 0
	%chosen-start.2 = extractvalue { i8*, i32, i32 } %5, 1
	%chosen-length.2 = extractvalue { i8*, i32, i32 } %5, 2
	br label %after.1

after.1:
	%chosen-buffer.1 = phi i8* [ %buffer.1, %then.1 ], [ %chosen-buffer.2, %else.1 ]
	%chosen-start.1 = phi i32 [ %start.2, %then.1 ], [ %chosen-start.2, %else.1 ]
	%chosen-length.1 = phi i32 [ %length.1, %then.1 ], [ %chosen-length.2, %else.1 ]
	%remainder.1 = srem i32 %code.1, 64
	%sum.3 = add i32 128, %remainder.1
	%converted.2 = trunc i32 %sum.3 to i8
	%6 = call { i8*, i32 } @albsc.push_back(i8* %chosen-buffer.1, i32 %chosen-start.1, i32 %chosen-length.1, i1 true, i1 true)
	%buffer.2 = extractvalue { i8*, i32 } %6, 0
	%start.3 = extractvalue { i8*, i32 } %6, 1
	%7 = add i32 %start.3, %chosen-length.1
	%8 = zext i32 %7 to i64
	%9 = getelementptr inbounds i8, i8* %buffer.2, i64 %8
	%10 = getelementptr inbounds i8, i8* %9, i64 24
	store i8 %converted.2, i8* %10, !tbaa !5
	%length.2 = add i32 %chosen-length.1, 1
	%11 = insertvalue { i8*, i32, i32 } undef, i8* %buffer.2, 0
	%12 = insertvalue { i8*, i32, i32 } %11, i32 %start.3, 1
	%13 = insertvalue { i8*, i32, i32 } %12, i32 %length.2, 2
	ret { i8*, i32, i32 } %13
}

define internal fastcc i8* @fn.decode-utf8(i8* %bytes-buffer.1, i32 %bytes-start.1, i32 %bytes-length.1, i8* %done.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%bytes-buffer.2 = phi i8* [ %bytes-buffer.1, %start.1 ], [ %bytes-buffer.2, %after.1 ]
	%bytes-start.2 = phi i32 [ %bytes-start.1, %start.1 ], [ %bytes-start.2, %after.1 ]
	%bytes-length.2 = phi i32 [ %bytes-length.1, %start.1 ], [ %start.2, %after.1 ]
	%done.2 = phi i8* [ %done.1, %start.1 ], [ %non_empty_l.1, %after.1 ]
	%last.1 = sub i32 %bytes-length.2, 1
	%less.1 = icmp slt i32 %last.1, 0
	br i1 %less.1, label %then.1, label %else.1

then.1:
	ret i8* %done.2

else.1:
	%slot.1 = add i32 %bytes-start.2, %last.1
	%0 = zext i32 %slot.1 to i64
	%1 = getelementptr inbounds i8, i8* %bytes-buffer.2, i64 %0
	%2 = getelementptr inbounds i8, i8* %1, i64 24
	%item.1 = load i8, i8* %2, !tbaa !5
	%final.1 = zext i8 %item.1 to i32
	%less.2 = icmp slt i32 %final.1, 128
	br i1 %less.2, label %then.2, label %else.2

then.2:
	br label %after.1

else.2:
	store i32 64, i32* @spill.0.int, !tbaa !7
	%3 = notail call fastcc { i32, i32 } @fn.decode-sequence(i8* %bytes-buffer.2, i32 %bytes-start.2, i32 %bytes-length.2, i32 %last.1, i32 0, i32 1)
	%start.3 = extractvalue { i32, i32 } %3, 0
	%code.2 = extractvalue { i32, i32 } %3, 1
	br label %after.1

after.1:
	%start.2 = phi i32 [ %last.1, %then.2 ], [ %start.3, %else.2 ]
	%code.1 = phi i32 [ %final.1, %then.2 ], [ %code.2, %else.2 ]
	%non_empty_l.1 = call i8* @albsc.allocate(i64 3, i64 u0x103000100000001)
	%4 = getelementptr inbounds i8, i8* %non_empty_l.1, i64 16
	%5 = bitcast i8* %4 to i32*
	store i32 %code.1, i32* %5, !tbaa !3
	%6 = getelementptr inbounds i8, i8* %non_empty_l.1, i64 8
	%7 = bitcast i8* %6 to i8**
	store i8* %done.2, i8** %7, !tbaa !3
	br label %loop.1
}

define internal fastcc { i32, i32 } @fn.decode-sequence(i8* %bytes-buffer.1, i32 %bytes-start.1, i32 %bytes-length.1, i32 %at.1, i32 %low.1, i32 %scale.1) nounwind {
start.1:
	%limit.2 = load i32, i32* @spill.0.int, !tbaa !7
	br label %loop.1

loop.1:
	%bytes-buffer.2 = phi i8* [ %bytes-buffer.1, %start.1 ], [ %bytes-buffer.2, %then.2 ]
	%bytes-start.2 = phi i32 [ %bytes-start.1, %start.1 ], [ %bytes-start.2, %then.2 ]
	%bytes-length.2 = phi i32 [ %bytes-length.1, %start.1 ], [ %bytes-length.2, %then.2 ]
	%at.2 = phi i32 [ %at.1, %start.1 ], [ %difference.1, %then.2 ]
	%low.2 = phi i32 [ %low.1, %start.1 ], [ %sum.1, %then.2 ]
	%scale.2 = phi i32 [ %scale.1, %start.1 ], [ %product.2, %then.2 ]
	%limit.1 = phi i32 [ %limit.2, %start.1 ], [ %quotient.2, %then.2 ]
	%less.1 = icmp slt i32 %at.2, 0
	br i1 %less.1, label %then.1, label %else.1

then.1:
	br label %after.1

else.1:
	%slot.1 = add i32 %bytes-start.2, %at.2
	%0 = zext i32 %slot.1 to i64
	%1 = getelementptr inbounds i8, i8* %bytes-buffer.2, i64 %0
	%2 = getelementptr inbounds i8, i8* %1, i64 24
	%item.1 = load i8, i8* %2, !tbaa !5
	%this.2 = zext i8 %item.1 to i32
	br label %after.1

after.1:
	%this.1 = phi i32 [ 0, %then.1 ], [ %this.2, %else.1 ]
	%quotient.1 = sdiv i32 %this.1, 64
	%equal.1 = icmp eq i32 %quotient.1, 2
	%greater.1 = icmp sgt i32 %limit.1, 8
	%both.1 = and i1 %equal.1, %greater.1
	br i1 %both.1, label %then.2, label %else.2

then.2:
	%difference.1 = sub i32 %at.2, 1
	%difference.2 = sub i32 %this.1, 128
	%product.1 = mul i32 %scale.2, %difference.2
	%sum.1 = add i32 %low.2, %product.1
	%product.2 = mul i32 %scale.2, 64
	%quotient.2 = sdiv i32 %limit.1, 2
	br label %loop.1

else.2:
	%product.3 = mul i32 2, %limit.1
	%difference.3 = sub i32 256, %product.3
	%high.1 = sub i32 %this.1, %difference.3
	%product.4 = mul i32 %scale.2, %high.1
	%code.1 = add i32 %low.2, %product.4
	%equal.2 = icmp eq i32 %limit.1, 32
	br i1 %equal.2, label %then.3, label %else.3

then.3:
	br label %after.2

else.3:
	%equal.3 = icmp eq i32 %limit.1, 16
	br i1 %equal.3, label %then.4, label %else.4

then.4:
	br label %after.2

else.4:
	br label %after.2

after.2:
	%chosen.1 = phi i32 [ 128, %then.3 ], [ 2048, %then.4 ], [ 65536, %else.4 ]
	%shortest.1 = icmp sge i32 %code.1, %chosen.1
	%less.2 = icmp slt i32 %code.1, 1114112
	%quotient.3 = sdiv i32 %code.1, 2048
	%unequal.1 = icmp ne i32 %quotient.3, 27
	%exists.1 = and i1 %less.2, %unequal.1
	%at-least.1 = icmp sge i32 %high.1, 0
	%less.3 = icmp slt i32 %high.1, %limit.1
	%both.2 = and i1 %at-least.1, %less.3
	%both.3 = and i1 %shortest.1, %exists.1
	%both.4 = and i1 %both.2, %both.3
	br i1 %both.4, label %then.5, label %else.5

then.5:
	%3 = insertvalue { i32, i32 } undef, i32 %at.2, 0
	%4 = insertvalue { i32, i32 } %3, i32 %code.1, 1
	ret { i32, i32 } %4

else.5:
	%difference.4 = sub i32 %bytes-length.2, 1
	%5 = insertvalue { i32, i32 } undef, i32 %difference.4, 0
	%6 = insertvalue { i32, i32 } %5, i32 65533, 1
	ret { i32, i32 } %6
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i8* @fn.decode-utf8(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [5 x i8] }* @"constant.program-start/text-buffer" to i8*), i32 0, i32 5, i8* inttoptr (i64 1 to i8*))
	%0 = load i8*, i8** @"global.%write<Bool>/text", !tbaa !7
	store i8* %result.1, i8** @"global.%write<Bool>/text", !tbaa !7
	call void @albsc.release_any(i8* %0)
	%result.2 = notail call fastcc i8* @fn.decode-utf8(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.program-start/text-buffer~2" to i8*), i32 0, i32 4, i8* inttoptr (i64 1 to i8*))
	%1 = load i8*, i8** @"global.%write<Bool>/text~2", !tbaa !7
	store i8* %result.2, i8** @"global.%write<Bool>/text~2", !tbaa !7
	call void @albsc.release_any(i8* %1)
	%result.3 = notail call fastcc i8* @fn.main()
	ret i32 0
}

define i32 @albsc_main() {
start.1:
	%0 = call fastcc i32 @fn.program-start()
	ret i32 %0
}

define void @albsc_release_globals() {
start.1:
	%0 = load i8*, i8** @"global.%write<Bool>/text", !tbaa !7
	call void @albsc.release_any(i8* %0)
	%1 = load i8*, i8** @"global.%write<Bool>/text~2", !tbaa !7
	call void @albsc.release_any(i8* %1)
	ret void
}

@"constant.any_is/search/construct~2" = internal global { i64, i8*, i32 } { i64 u0x110000000, i8* inttoptr (i64 1 to i8*), i32 122 }, align 8
@"constant.main/construct~2" = internal global { i64, i8*, i32 } { i64 u0x110000000, i8* inttoptr (i64 1 to i8*), i32 122 }, align 8
@"constant.main/construct~4" = internal global { i64, i8*, i32 } { i64 u0x110000000, i8* inttoptr (i64 1 to i8*), i32 122 }, align 8
@"constant.main/construct~5" = internal global { i64, i8*, i32 } { i64 u0x110000000, i8* bitcast ({ i64, i8*, i32 }* @"constant.main/construct~4" to i8*), i32 122 }, align 8
@"constant.main/construct~7" = internal global { i64, i8*, i8* } { i64 u0x110000000, i8* bitcast ({ i64, i8*, i32 }* @"constant.main/construct~5" to i8*), i8* inttoptr (i64 1 to i8*) }, align 8
@"constant.main/construct~8" = internal global { i64, i8*, i8* } { i64 u0x110000000, i8* bitcast ({ i64, i8*, i32 }* @"constant.main/construct~2" to i8*), i8* bitcast ({ i64, i8*, i8* }* @"constant.main/construct~7" to i8*) }, align 8
@"constant.print_line/lambda/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [0 x i8] } { i64 279177437642752, i32 0, i32 0, i32 0, i16 1, i16 0, [0 x i8] c"" }, align 8
@"constant.program-start/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [5 x i8] } { i64 279177437642752, i32 0, i32 5, i32 5, i16 1, i16 0, [5 x i8] c"false" }, align 8
@"constant.program-start/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"true" }, align 8
@"global.%write<Bool>/text" = internal global i8* inttoptr (i64 1 to i8*), align 8
@"global.%write<Bool>/text~2" = internal global i8* inttoptr (i64 1 to i8*), align 8
@text.1 = private constant [31 x i8] c"the value of word needs itself\00"
@spill.0.int = internal global i32 zeroinitializer, align 8

; The same at the other end.
define internal { i8*, i32 } @albsc.push_back(i8* %buffer, i32 %start, i32 %length, i1 %uncounted, i1 %acyclic) alwaysinline nounwind {
  %end = add nsw i32 %start, %length
  %edge.bytes = getelementptr inbounds i8, i8* %buffer, i64 12
  %edge.address = bitcast i8* %edge.bytes to i32*
  %edge = load i32, i32* %edge.address, !tbaa !4
  %at.edge = icmp eq i32 %end, %edge
  %capacity.address = getelementptr inbounds i32, i32* %edge.address, i64 1
  %capacity = load i32, i32* %capacity.address, !tbaa !4
  %has.room = icmp slt i32 %end, %capacity
  %claims = call i1 @albsc.may_claim(i8* %buffer, i1 %has.room, i1 %at.edge, i1 %uncounted, i1 %acyclic)
  br i1 %claims, label %claim, label %grow, !prof !9
claim:
  %new.end = add nsw i32 %end, 1
  store i32 %new.end, i32* %edge.address, !tbaa !4
  %half = insertvalue { i8*, i32 } undef, i8* %buffer, 0
  %claimed = insertvalue { i8*, i32 } %half, i32 %start, 1
  ret { i8*, i32 } %claimed
grow:
  %grown = call { i8*, i32 } @albsc_push_back(i8* %buffer, i32 %start, i32 %length)
  ret { i8*, i32 } %grown
}

define internal i1 @albsc.may_claim(i8* %buffer, i1 %has.room, i1 %at.edge, i1 %uncounted, i1 %acyclic) alwaysinline nounwind {
  br i1 %has.room, label %room, label %no, !prof !9
room:
  %any.owner = and i1 %at.edge, %acyclic
  br i1 %any.owner, label %yes, label %owner
owner:
  %only.owner = or i1 %at.edge, %uncounted
  %unshared = call i1 @albsc.is_unshared(i8* %buffer)
  %claims = and i1 %only.owner, %unshared
  ret i1 %claims
yes:
  ret i1 true
no:
  ret i1 false
}

; Takes a cell off the free list for its size. A free cell's first word links to the next.
define internal i8* @albsc.allocate(i64 %words, i64 %header) alwaysinline nounwind {
start:
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %found = icmp ne i8* %first, null
  br i1 %found, label %take, label %refill, !prof !9
refill:
  %fresh = call i8* @albsc_refill(i64 %words)
  br label %take
take:
  %cell = phi i8* [ %first, %start ], [ %fresh, %refill ]
  %link = bitcast i8* %cell to i8**
  %next = load i8*, i8** %link, !tbaa !0
  store i8* %next, i8** %list, !tbaa !8
  %header.address = bitcast i8* %cell to i64*
  store i64 %header, i64* %header.address, !tbaa !0
  ret i8* %cell
}

define internal void @albsc.free_cell(i8* %cell, i64 %words) alwaysinline nounwind {
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %link = bitcast i8* %cell to i8**
  store i8* %first, i8** %link, !tbaa !0
  store i8* %cell, i8** %list, !tbaa !8
  ret void
}

define internal void @albsc.retain_any(i8* %reference) alwaysinline nounwind {
  %immediate = call i1 @albsc.is_immediate(i8* %reference)
  br i1 %immediate, label %done, label %object
object:
  call void @albsc.retain(i8* %reference)
  br label %done
done:
  ret void
}

define internal void @albsc.release_any(i8* %reference) alwaysinline nounwind {
  %immediate = call i1 @albsc.is_immediate(i8* %reference)
  br i1 %immediate, label %done, label %object
object:
  call void @albsc.release(i8* %reference)
  br label %done
done:
  ret void
}

define internal void @albsc.retain(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1, !range !10
  %more = add nuw nsw i32 %count, 1
  store i32 %more, i32* %address, !tbaa !1
  ret void
}

define internal void @albsc.release(i8* %object) alwaysinline nounwind {
  %last = call i1 @albsc.is_unshared(i8* %object)
  br i1 %last, label %free, label %shared
free:
  call void @albsc_free(i8* %object)
  ret void
shared:
  call void @albsc.release_shared(i8* %object)
  ret void
}

; The same for an object that holds no references.
define internal void @albsc.release_flat(i8* %object) alwaysinline nounwind {
  %last = call i1 @albsc.is_unshared(i8* %object)
  br i1 %last, label %free, label %shared
free:
  call void @albsc_free_flat(i8* %object)
  ret void
shared:
  call void @albsc.release_shared(i8* %object)
  ret void
}

define internal void @albsc.release_shared(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1
  %fewer = add nsw i32 %count, -1
  store i32 %fewer, i32* %address, !tbaa !1
  ret void
}

define internal i1 @albsc.is_unshared(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1, !range !10
  %unshared = icmp eq i32 %count, 1
  ret i1 %unshared
}

define internal i1 @albsc.is_immediate(i8* %reference) alwaysinline nounwind {
  %key = call i32 @albsc.key(i8* %reference)
  %low = and i32 %key, 1
  %immediate = icmp ne i32 %low, 0
  ret i1 %immediate
}

; The low half of an immediate is twice its tag, plus one.
define internal i32 @albsc.key(i8* %reference) alwaysinline nounwind {
  %word = ptrtoint i8* %reference to i64
  %key = trunc i64 %word to i32
  ret i32 %key
}

@albsc_free_lists = external hidden global [65 x i8*]

declare hidden i8* @albsc_refill(i64) cold nounwind

declare hidden void @albsc_free(i8*) nounwind

declare hidden void @albsc_free_flat(i8*) nounwind

declare hidden { i8*, i32 } @albsc_push_back(i8*, i32, i32) nounwind

declare hidden i8* @albsc_array(i32, i8*, i32) nounwind

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_bytes(i8*, i32, i32) nounwind

; Kinds of memory that never overlap, but that a header holds a count and a tag.
!0 = !{!12, !12, i64 0}
!1 = !{!13, !13, i64 0}
!2 = !{!14, !14, i64 0}
!3 = !{!15, !15, i64 0}
!4 = !{!16, !16, i64 0}
!5 = !{!17, !17, i64 0}
!6 = !{!18, !18, i64 0}
!7 = !{!19, !19, i64 0}
!8 = !{!20, !20, i64 0}
!9 = !{!"branch_weights", i32 100, i32 1}
!10 = !{i32 1, i32 2147483647}
!11 = !{!"albsc"}
!12 = !{!"header", !11, i64 0}
!13 = !{!"count", !12, i64 0}
!14 = !{!"tag", !12, i64 0}
!15 = !{!"field", !11, i64 0}
!16 = !{!"window", !11, i64 0}
!17 = !{!"slot", !11, i64 0}
!18 = !{!"mutable slot", !11, i64 0}
!19 = !{!"global", !11, i64 0}
!20 = !{!"free list", !11, i64 0}
