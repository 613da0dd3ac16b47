; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.gcd(i32 %a.1, i32 %b.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%a.2 = phi i32 [ %a.1, %start.1 ], [ %b.2, %passed.1 ]
	%b.2 = phi i32 [ %b.1, %start.1 ], [ %remainder.1, %passed.1 ]
	%equal.1 = icmp eq i32 %b.2, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i32 %a.2

else.1:
	%unequal.1 = icmp ne i32 %b.2, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 18, i8* bitcast ([26 x i8]* @text.1 to i8*), i32 %a.2)
	unreachable

passed.1:
	%0 = icmp eq i32 %b.2, -1
	%1 = select i1 %0, i32 1, i32 %b.2
	%remainder.1 = srem i32 %a.2, %1
	br label %loop.1
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%result.1 = notail call fastcc i32 @fn.gcd(i32 84, i32 36)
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

@text.1 = private constant [26 x i8] c"division by zero: %i %% 0\00"

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind
