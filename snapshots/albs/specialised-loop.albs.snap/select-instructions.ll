; after select-instructions, language llvm, source albs, format 1
define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @"fn.total<program-start/lambda>"(i32 %n.1) nounwind {
start.1:
	%equal.1 = icmp eq i32 %n.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i32 0

else.1:
	%difference.1 = sub i32 %n.1, 1
	%result.1 = notail call fastcc i32 @"fn.total<program-start/lambda>"(i32 %difference.1)
	%0 = add i32 2, %result.1
	ret i32 %0
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i32 @"fn.total<program-start/lambda>"(i32 3)
	notail call fastcc void @"fn.print/int"(i32 %result.1)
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


declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind
