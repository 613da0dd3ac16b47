; after select-instructions, language llvm, source albs, format 1
define internal fastcc i32 @fn.dot(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i8* %ys-buffer.1, i32 %ys-start.1, i32 %ys-length.1) nounwind {
start.1:
	%zs-buffer.1 = load i8*, i8** @spill.0.reference, !tbaa !7
	%zs-start.1 = load i32, i32* @spill.1.int, !tbaa !7
	%zs-length.1 = load i32, i32* @spill.2.int, !tbaa !7
	%equal.1 = icmp eq i32 %xs-length.1, 0
	br i1 %equal.1, label %then.1, label %else.1

then.1:
	ret i32 0

else.1:
	%unequal.1 = icmp ne i32 %xs-length.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 9, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%slot.1 = add i32 %xs-start.1, 0
	%0 = zext i32 %slot.1 to i64
	%1 = mul i64 %0, 4
	%2 = getelementptr inbounds i8, i8* %xs-buffer.1, i64 %1
	%3 = getelementptr inbounds i8, i8* %2, i64 24
	%4 = bitcast i8* %3 to i32*
	%item.1 = load i32, i32* %4, !tbaa !5
	%unequal.2 = icmp ne i32 %ys-length.1, 0
	br i1 %unequal.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 19, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.2:
	%slot.2 = add i32 %ys-start.1, 0
	%5 = zext i32 %slot.2 to i64
	%6 = mul i64 %5, 4
	%7 = getelementptr inbounds i8, i8* %ys-buffer.1, i64 %6
	%8 = getelementptr inbounds i8, i8* %7, i64 24
	%9 = bitcast i8* %8 to i32*
	%item.2 = load i32, i32* %9, !tbaa !5
	%product.1 = mul i32 %item.1, %item.2
	%unequal.3 = icmp ne i32 %zs-length.1, 0
	br i1 %unequal.3, label %passed.3, label %failed.3

failed.3:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 29, i8* bitcast ([22 x i8]* @text.1 to i8*))
	unreachable

passed.3:
	%slot.3 = add i32 %zs-start.1, 0
	%10 = zext i32 %slot.3 to i64
	%11 = mul i64 %10, 4
	%12 = getelementptr inbounds i8, i8* %zs-buffer.1, i64 %11
	%13 = getelementptr inbounds i8, i8* %12, i64 24
	%14 = bitcast i8* %13 to i32*
	%item.3 = load i32, i32* %14, !tbaa !5
	%product.2 = mul i32 %product.1, %item.3
	%unequal.4 = icmp ne i32 %xs-length.1, 0
	%converted.1 = zext i1 %unequal.4 to i32
	%start.2 = add i32 %xs-start.1, %converted.1
	%length.1 = sub i32 %xs-length.1, %converted.1
	%unequal.5 = icmp ne i32 %ys-length.1, 0
	%converted.2 = zext i1 %unequal.5 to i32
	%start.3 = add i32 %ys-start.1, %converted.2
	%length.2 = sub i32 %ys-length.1, %converted.2
	%unequal.6 = icmp ne i32 %zs-length.1, 0
	%converted.3 = zext i1 %unequal.6 to i32
	%start.4 = add i32 %zs-start.1, %converted.3
	%length.3 = sub i32 %zs-length.1, %converted.3
	store i8* %zs-buffer.1, i8** @spill.0.reference, !tbaa !7
	store i32 %start.4, i32* @spill.1.int, !tbaa !7
	store i32 %length.3, i32* @spill.2.int, !tbaa !7
	%result.1 = notail call fastcc i32 @fn.dot(i8* %xs-buffer.1, i32 %start.2, i32 %length.1, i8* %ys-buffer.1, i32 %start.3, i32 %length.2)
	%15 = add i32 %product.2, %result.1
	ret i32 %15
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
	store i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x i32] }* @"constant.program-start/buffer~3" to i8*), i8** @spill.0.reference, !tbaa !7
	store i32 0, i32* @spill.1.int, !tbaa !7
	store i32 2, i32* @spill.2.int, !tbaa !7
	%result.1 = notail call fastcc i32 @fn.dot(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x i32] }* @"constant.program-start/buffer" to i8*), i32 0, i32 2, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x i32] }* @"constant.program-start/buffer~2" to i8*), i32 0, i32 2)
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

@"constant.program-start/buffer" = internal global { i64, i32, i32, i32, i16, i16, [2 x i32] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 4, i16 0, [2 x i32] [i32 1, i32 2] }, align 8
@"constant.program-start/buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [2 x i32] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 4, i16 0, [2 x i32] [i32 3, i32 4] }, align 8
@"constant.program-start/buffer~3" = internal global { i64, i32, i32, i32, i16, i16, [2 x i32] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 4, i16 0, [2 x i32] [i32 5, i32 6] }, align 8
@spill.0.reference = internal global i8* inttoptr (i64 1 to i8*), align 8
@spill.1.int = internal global i32 zeroinitializer, align 8
@spill.2.int = internal global i32 zeroinitializer, align 8
@text.1 = private constant [22 x i8] c"head of an empty list\00"

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind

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
