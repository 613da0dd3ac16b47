; after select-instructions, language llvm, source albs, format 1
define internal tailcc i1 @"fn.isEven/even"(i32 %k.1) nounwind {
start.1:
	%equal.1 = icmp eq i32 %k.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i1 true

else.1:
	%difference.1 = sub i32 %k.1, 1
	%0 = musttail call tailcc i1 @"fn.isEven/odd"(i32 %difference.1)
	ret i1 %0
}

define internal tailcc i1 @"fn.isEven/odd"(i32 %k.1) nounwind {
start.1:
	%unequal.1 = icmp ne i32 %k.1, 0
	br i1 %unequal.1, label %then.1, label %else.1

then.1:
	%difference.1 = sub i32 %k.1, 1
	%0 = musttail call tailcc i1 @"fn.isEven/even"(i32 %difference.1)
	ret i1 %0

else.1:
	ret i1 false
}

define internal fastcc i1 @fn.isEven(i32 %n.1) nounwind {
start.1:
	%0 = tail call tailcc i1 @"fn.isEven/even"(i32 %n.1)
	ret i1 %0
}

define internal fastcc void @"fn.print/bln"(i1 %value.1) nounwind {
start.1:
	br i1 %value.1, label %then.1, label %else.1

then.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.print/bln/text-buffer" to i8*), i32 0, i32 4)
	br label %after.1

else.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [5 x i8] }* @"constant.print/bln/text-buffer~2" to i8*), i32 0, i32 5)
	br label %after.1

after.1:
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i1 @fn.isEven(i32 7)
	notail call fastcc void @"fn.print/bln"(i1 %result.1)
	ret i32 0
}

define i32 @albsc_main() {
start.1:
	%0 = call fastcc i32 @fn.program-start()
	ret i32 %0
}

define void @albsc_release_globals() {
start.1:
	ret void
}

@"constant.print/bln/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"true" }, align 8
@"constant.print/bln/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [5 x i8] } { i64 279177437642752, i32 0, i32 5, i32 5, i16 1, i16 0, [5 x i8] c"false" }, align 8

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_bytes(i8*, i32, i32) nounwind
