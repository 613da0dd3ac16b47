; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	br label %loop.1

loop.1:
	%a.1 = phi i32 [ 84, %start.1 ], [ %b.1, %passed.1 ]
	%b.1 = phi i32 [ 60, %start.1 ], [ %rest.1, %passed.1 ]
	%test.1 = icmp sgt i32 %b.1, 0
	br i1 %test.1, label %then.1, label %else.1

then.1:
	%unequal.1 = icmp ne i32 %b.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 5, i32 16, i8* bitcast ([26 x i8]* @text.1 to i8*), i32 %a.1)
	unreachable

passed.1:
	%0 = icmp eq i32 %b.1, -1
	%1 = select i1 %0, i32 1, i32 %b.1
	%rest.1 = srem i32 %a.1, %1
	br label %loop.1

else.1:
	br label %after.1

after.1:
	%a.2 = phi i32 [ %a.1, %else.1 ]
	%b.2 = phi i32 [ %b.1, %else.1 ]
	notail call fastcc void @fn.print-value(i32 %a.2)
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

@text.1 = private constant [26 x i8] c"division by zero: %i %% 0\00"

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind
