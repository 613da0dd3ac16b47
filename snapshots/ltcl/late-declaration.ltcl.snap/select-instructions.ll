; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.probe(i1 %deeper.1) nounwind {
start.1:
	br i1 %deeper.1, label %then.1, label %else.1

then.1:
	br label %after.1

else.1:
	br label %after.1

after.1:
	%depth-declared.1 = phi i1 [ true, %then.1 ], [ false, %else.1 ]
	br i1 %depth-declared.1, label %then.2, label %else.2

then.2:
	ret i32 2

else.2:
	ret i32 1
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i32 @fn.probe(i1 true)
	%result.2 = notail call fastcc i32 @fn.probe(i1 false)
	%sum.1 = add i32 %result.1, %result.2
	notail call fastcc void @fn.print-value(i32 %sum.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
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
