; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%array.1 = call i8* @albsc_array(i32 2, i8* inttoptr (i64 1 to i8*), i32 1)
	%0 = getelementptr inbounds i8, i8* %array.1, i64 8
	%1 = bitcast i8* %0 to i32*
	%length.1 = load i32, i32* %1, !tbaa !3
	%less.1 = icmp slt i32 0, %length.1
	%both.1 = and i1 true, %less.1
	br i1 %both.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 1, i8* bitcast ([58 x i8]* @text.1 to i8*), i32 0, i32 %length.1)
	unreachable

passed.1:
	%2 = zext i32 20 to i64
	%3 = shl i64 %2, 32
	%4 = or i64 %3, 5
	%number.2 = inttoptr i64 %4 to i8*
	%5 = zext i32 0 to i64
	%6 = mul i64 %5, 8
	%7 = getelementptr inbounds i8, i8* %array.1, i64 %6
	%8 = getelementptr inbounds i8, i8* %7, i64 16
	%9 = bitcast i8* %8 to i8**
	%10 = load i8*, i8** %9, !tbaa !6
	store i8* %number.2, i8** %9, !tbaa !6
	call void @albsc.release_any(i8* %10)
	%11 = getelementptr inbounds i8, i8* %array.1, i64 8
	%12 = bitcast i8* %11 to i32*
	%length.2 = load i32, i32* %12, !tbaa !3
	%less.2 = icmp slt i32 0, %length.2
	%both.2 = and i1 true, %less.2
	br i1 %both.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 18, i8* bitcast ([58 x i8]* @text.2 to i8*), i32 0, i32 %length.2)
	unreachable

passed.2:
	%13 = zext i32 0 to i64
	%14 = mul i64 %13, 8
	%15 = getelementptr inbounds i8, i8* %array.1, i64 %14
	%16 = getelementptr inbounds i8, i8* %15, i64 16
	%17 = bitcast i8* %16 to i8**
	%result.2 = load i8*, i8** %17, !tbaa !6
	call void @albsc.retain_any(i8* %result.2)
	call void @albsc.release(i8* %array.1)
	%18 = call i32 @albsc.key(i8* %result.2)
	switch i32 %18, label %else.1 [
		i32 5, label %open-number.1
	]

open-number.1:
	%19 = ptrtoint i8* %result.2 to i64
	%20 = lshr i64 %19, 32
	%number.3 = trunc i64 %20 to i32
	br label %number.1

number.1:
	br label %after.1

else.1:
	%21 = notail call fastcc { i8*, i32, i32 } @fn.describe-value(i8* %result.2)
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %21, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %21, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %21, 2
	call void @albsc.release_any(i8* %result.2)
	call void (i32, i32, i8*, ...) @albsc_fail(i32 4, i32 16, i8* bitcast ([45 x i8]* @text.3 to i8*), i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	unreachable

after.1:
	%result.1 = phi i32 [ %number.3, %number.1 ]
	%sum.1 = add i32 1, %result.1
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

define internal fastcc { i8*, i32, i32 } @fn.describe-value(i8* %value.1) nounwind {
start.1:
	%0 = call i1 @albsc.is_immediate(i8* %value.1)
	br i1 %0, label %immediate.1, label %object.1

immediate.1:
	%1 = call i32 @albsc.key(i8* %value.1)
	switch i32 %1, label %open-builtin.1 [
		i32 1, label %null.1
		i32 3, label %open-boolean.1
		i32 5, label %open-number.1
	]

object.1:
	%2 = call i32 @albsc.tag(i8* %value.1)
	switch i32 %2, label %open-closure.1 [
		i32 65002, label %open-array.1
		i32 5, label %open-string.1
	]

open-boolean.1:
	%3 = ptrtoint i8* %value.1 to i64
	%4 = lshr i64 %3, 32
	%field.1 = trunc i64 %4 to i1
	br label %boolean.1

open-number.1:
	%5 = ptrtoint i8* %value.1 to i64
	%6 = lshr i64 %5, 32
	%field.2 = trunc i64 %6 to i32
	br label %number.1

open-builtin.1:
	%7 = ptrtoint i8* %value.1 to i64
	%8 = lshr i64 %7, 32
	%field.3 = trunc i64 %8 to i32
	br label %builtin.1

open-array.1:
	br label %array.1

open-string.1:
	%9 = getelementptr inbounds i8, i8* %value.1, i64 16
	%10 = bitcast i8* %9 to i64*
	%field.4 = load i64, i64* %10, !tbaa !3
	%11 = getelementptr inbounds i8, i8* %value.1, i64 8
	%12 = bitcast i8* %11 to i8**
	%field-buffer.1 = load i8*, i8** %12, !tbaa !3
	%13 = getelementptr inbounds i8, i8* %value.1, i64 24
	%14 = bitcast i8* %13 to i32*
	%field-start.1 = load i32, i32* %14, !tbaa !3
	%15 = getelementptr inbounds i8, i8* %value.1, i64 28
	%16 = bitcast i8* %15 to i32*
	%field-length.1 = load i32, i32* %16, !tbaa !3
	br label %string.1

open-closure.1:
	%17 = getelementptr inbounds i8, i8* %value.1, i64 16
	%18 = bitcast i8* %17 to i64*
	%field.5 = load i64, i64* %18, !tbaa !3
	%19 = getelementptr inbounds i8, i8* %value.1, i64 8
	%20 = bitcast i8* %19 to i8**
	%field.6 = load i8*, i8** %20, !tbaa !3
	br label %closure.1

null.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.describe-value/text-buffer" to i8*))
	%21 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.describe-value/text-buffer" to i8*), 0
	%22 = insertvalue { i8*, i32, i32 } %21, i32 0, 1
	%23 = insertvalue { i8*, i32, i32 } %22, i32 4, 2
	ret { i8*, i32, i32 } %23

boolean.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [9 x i8] }* @"constant.describe-value/text-buffer~2" to i8*))
	%24 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [9 x i8] }* @"constant.describe-value/text-buffer~2" to i8*), 0
	%25 = insertvalue { i8*, i32, i32 } %24, i32 0, 1
	%26 = insertvalue { i8*, i32, i32 } %25, i32 9, 2
	ret { i8*, i32, i32 } %26

number.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~3" to i8*))
	%27 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~3" to i8*), 0
	%28 = insertvalue { i8*, i32, i32 } %27, i32 0, 1
	%29 = insertvalue { i8*, i32, i32 } %28, i32 8, 2
	ret { i8*, i32, i32 } %29

builtin.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [10 x i8] }* @"constant.describe-value/text-buffer~4" to i8*))
	%30 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [10 x i8] }* @"constant.describe-value/text-buffer~4" to i8*), 0
	%31 = insertvalue { i8*, i32, i32 } %30, i32 0, 1
	%32 = insertvalue { i8*, i32, i32 } %31, i32 10, 2
	ret { i8*, i32, i32 } %32

array.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~5" to i8*))
	%33 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~5" to i8*), 0
	%34 = insertvalue { i8*, i32, i32 } %33, i32 0, 1
	%35 = insertvalue { i8*, i32, i32 } %34, i32 8, 2
	ret { i8*, i32, i32 } %35

string.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~6" to i8*))
	%36 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [8 x i8] }* @"constant.describe-value/text-buffer~6" to i8*), 0
	%37 = insertvalue { i8*, i32, i32 } %36, i32 0, 1
	%38 = insertvalue { i8*, i32, i32 } %37, i32 8, 2
	ret { i8*, i32, i32 } %38

closure.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [9 x i8] }* @"constant.describe-value/text-buffer~7" to i8*))
	%39 = insertvalue { i8*, i32, i32 } undef, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [9 x i8] }* @"constant.describe-value/text-buffer~7" to i8*), 0
	%40 = insertvalue { i8*, i32, i32 } %39, i32 0, 1
	%41 = insertvalue { i8*, i32, i32 } %40, i32 9, 2
	ret { i8*, i32, i32 } %41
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

@"constant.describe-value/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"null" }, align 8
@"constant.describe-value/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [9 x i8] } { i64 279177437642752, i32 0, i32 9, i32 9, i16 1, i16 0, [9 x i8] c"a boolean" }, align 8
@"constant.describe-value/text-buffer~3" = internal global { i64, i32, i32, i32, i16, i16, [8 x i8] } { i64 279177437642752, i32 0, i32 8, i32 8, i16 1, i16 0, [8 x i8] c"a number" }, align 8
@"constant.describe-value/text-buffer~4" = internal global { i64, i32, i32, i32, i16, i16, [10 x i8] } { i64 279177437642752, i32 0, i32 10, i32 10, i16 1, i16 0, [10 x i8] c"a built-in" }, align 8
@"constant.describe-value/text-buffer~5" = internal global { i64, i32, i32, i32, i16, i16, [8 x i8] } { i64 279177437642752, i32 0, i32 8, i32 8, i16 1, i16 0, [8 x i8] c"an array" }, align 8
@"constant.describe-value/text-buffer~6" = internal global { i64, i32, i32, i32, i16, i16, [8 x i8] } { i64 279177437642752, i32 0, i32 8, i32 8, i16 1, i16 0, [8 x i8] c"a string" }, align 8
@"constant.describe-value/text-buffer~7" = internal global { i64, i32, i32, i32, i16, i16, [9 x i8] } { i64 279177437642752, i32 0, i32 9, i32 9, i16 1, i16 0, [9 x i8] c"a closure" }, align 8
@text.1 = private constant [58 x i8] c"arrayInsert got the index %i, but the array has length %i\00"
@text.2 = private constant [58 x i8] c"arrayLookup got the index %i, but the array has length %i\00"
@text.3 = private constant [45 x i8] c"+ needs two numbers, but got a number and %t\00"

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

define internal i32 @albsc.tag(i8* %object) alwaysinline nounwind {
  %bytes = getelementptr inbounds i8, i8* %object, i64 4
  %address = bitcast i8* %bytes to i16*
  %short = load i16, i16* %address, !tbaa !2
  %tag = zext i16 %short to i32
  ret i32 %tag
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

declare hidden void @albsc_free(i8*) nounwind

declare hidden i8* @albsc_array(i32, i8*, i32) nounwind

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
