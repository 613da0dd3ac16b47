; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @"fn.collatz/next"(i32 %n.1) nounwind {
start.1:
	%remainder.1 = srem i32 %n.1, 2
	%test.1 = icmp eq i32 0, %remainder.1
	br i1 %test.1, label %then.1, label %else.1

then.1:
	%0 = sdiv i32 %n.1, 2
	ret i32 %0

else.1:
	%product.1 = mul i32 3, %n.1
	%1 = add i32 1, %product.1
	ret i32 %1
}

define internal fastcc i32 @"fn.collatz/steps"(i32 %goal.1, i32 %n.1) nounwind {
start.1:
	%test.1 = icmp eq i32 %goal.1, %n.1
	br i1 %test.1, label %then.1, label %else.1

then.1:
	ret i32 0

else.1:
	%result.1 = notail call fastcc i32 @"fn.collatz/next"(i32 %n.1)
	%result.2 = notail call fastcc i32 @"fn.collatz/steps"(i32 %goal.1, i32 %result.1)
	%0 = add i32 1, %result.2
	ret i32 %0
}

define internal fastcc i32 @fn.collatz(i32 %start.2) nounwind {
start.1:
	%unequal.1 = icmp ne i32 %start.2, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 20, i8* bitcast ([25 x i8]* @text.1 to i8*), i32 %start.2)
	unreachable

passed.1:
	%0 = icmp eq i32 %start.2, -1
	%1 = select i1 %0, i32 1, i32 %start.2
	%2 = sub i32 0, %start.2
	%3 = select i1 %0, i32 %2, i32 %start.2
	%goal.1 = sdiv i32 %3, %1
	%4 = tail call fastcc i32 @"fn.collatz/steps"(i32 %goal.1, i32 %start.2)
	ret i32 %4
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i32 @fn.collatz(i32 6)
	notail call fastcc void @fn.print-value(i32 %result.1)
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

@text.1 = private constant [25 x i8] c"division by zero: %i / 0\00"

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind
