; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.times(i32 %a.1, i32 %b.1) nounwind {
start.1:
	%0 = mul i32 %a.1, %b.1
	ret i32 %0
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @"fn.program-start/triple"(i32 %given.1, i32 %rest.1) nounwind {
start.1:
	%0 = tail call fastcc i32 @fn.times(i32 %given.1, i32 %rest.1)
	ret i32 %0
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i32 @"fn.program-start/triple"(i32 3, i32 14)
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
