; after select-instructions, language llvm, source albs, format 1
define internal fastcc void @fn.describe(i32 %n.1) nounwind {
start.1:
	%equal.1 = icmp eq i32 %n.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	%less.1 = icmp slt i32 %n.1, 0
	br i1 %less.1, label %then.2, label %else.2

then.2:
	br label %rest.1

else.2:
	br label %rest.1

rest.1:
	%sign.1 = phi i8 [ 45, %then.2 ], [ 43, %else.2 ]
	tail call fastcc void @"fn.print/chr"(i8 %sign.1)
	ret void
}

define internal fastcc void @"fn.print/chr"(i8 %value.1) nounwind {
start.1:
	%0 = zext i8 %value.1 to i32
	call void @albsc_write_byte(i32 %0)
	%equal.1 = icmp eq i8 %value.1, 10
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	%1 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %1)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	notail call fastcc void @fn.describe(i32 -4)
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
