; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i1 @fn.between(i32 %n.1, i32 %low.1, i32 %high.1) nounwind {
start.1:
	%test.1 = icmp sgt i32 %n.1, %low.1
	br i1 %test.1, label %then.1, label %else.1

then.1:
	%0 = icmp slt i32 %n.1, %high.1
	ret i1 %0

else.1:
	ret i1 %test.1
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	%test.1 = notail call fastcc i1 @fn.between(i32 9, i32 0, i32 9)
	br i1 %test.1, label %then.1, label %else.1

then.1:
	%0 = zext i1 true to i64
	%1 = shl i64 %0, 32
	%2 = or i64 %1, 3
	%value.2 = inttoptr i64 %2 to i8*
	br label %after.1

else.1:
	call void @albsc.retain_any(i8* bitcast ({ i64, i8*, i64, i32, i32 }* @"constant.program-start/construct" to i8*))
	br label %after.1

after.1:
	%value.1 = phi i8* [ %value.2, %then.1 ], [ bitcast ({ i64, i8*, i64, i32, i32 }* @"constant.program-start/construct" to i8*), %else.1 ]
	notail call fastcc void @fn.print-value(i8* %value.1)
	call void @albsc.release_any(i8* %value.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i8* %value.1) nounwind {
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
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.print-value/text-buffer" to i8*), i32 0, i32 4)
	br label %after.1

boolean.1:
	br i1 %field.1, label %then.1, label %else.1

then.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [4 x i8] }* @"constant.print-value/text-buffer~2" to i8*), i32 0, i32 4)
	br label %after.1

else.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [5 x i8] }* @"constant.print-value/text-buffer~3" to i8*), i32 0, i32 5)
	br label %after.1

number.1:
	call void @albsc_write_int(i32 %field.2)
	br label %after.1

builtin.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [7 x i8] }* @"constant.print-value/text-buffer~4" to i8*), i32 0, i32 7)
	br label %after.1

array.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [5 x i8] }* @"constant.print-value/text-buffer~5" to i8*), i32 0, i32 5)
	br label %after.1

string.1:
	call void @albsc_write_bytes(i8* %field-buffer.1, i32 %field-start.1, i32 %field-length.1)
	br label %after.1

closure.1:
	call void @albsc_write_bytes(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [7 x i8] }* @"constant.print-value/text-buffer~6" to i8*), i32 0, i32 7)
	br label %after.1

after.1:
	%21 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %21)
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

@"constant.program-start/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [7 x i8] } { i64 279177437642752, i32 0, i32 7, i32 7, i16 1, i16 0, [7 x i8] c"outside" }, align 8
@"constant.program-start/construct" = internal global { i64, i8*, i64, i32, i32 } { i64 u0x510000000, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [7 x i8] }* @"constant.program-start/text-buffer" to i8*), i64 1, i32 0, i32 7 }, align 8
@"constant.print-value/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"NULL" }, align 8
@"constant.print-value/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [4 x i8] } { i64 279177437642752, i32 0, i32 4, i32 4, i16 1, i16 0, [4 x i8] c"TRUE" }, align 8
@"constant.print-value/text-buffer~3" = internal global { i64, i32, i32, i32, i16, i16, [5 x i8] } { i64 279177437642752, i32 0, i32 5, i32 5, i16 1, i16 0, [5 x i8] c"FALSE" }, align 8
@"constant.print-value/text-buffer~4" = internal global { i64, i32, i32, i32, i16, i16, [7 x i8] } { i64 279177437642752, i32 0, i32 7, i32 7, i16 1, i16 0, [7 x i8] c"BUILTIN" }, align 8
@"constant.print-value/text-buffer~5" = internal global { i64, i32, i32, i32, i16, i16, [5 x i8] } { i64 279177437642752, i32 0, i32 5, i32 5, i16 1, i16 0, [5 x i8] c"ARRAY" }, align 8
@"constant.print-value/text-buffer~6" = internal global { i64, i32, i32, i32, i16, i16, [7 x i8] } { i64 279177437642752, i32 0, i32 7, i32 7, i16 1, i16 0, [7 x i8] c"CLOSURE" }, align 8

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

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind

declare hidden void @albsc_write_bytes(i8*, i32, i32) nounwind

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
