; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i8* @fn.apply(i32 %action.1) nounwind #0 noinline optnone {
start.1:
	%is-println.1 = icmp eq i32 0, %action.1
	br i1 %is-println.1, label %then.1, label %else.1

then.1:
	notail call fastcc void @fn.print-value(i32 7) noinline
	%0 = inttoptr i64 1 to i8*
	ret i8* %0

else.1:
	%1 = notail call fastcc { i8*, i32, i32 } @fn.describe-value(i32 %action.1) noinline
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %1, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %1, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %1, 2
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 21, i8* bitcast ([34 x i8]* @text.1 to i8*), i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	unreachable
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	%unused.1 = notail call fastcc i8* @fn.apply(i32 0) noinline
	call void @albsc.release-any(i8* %unused.1)
	ret i32 0
}

define internal fastcc void @fn.print-value(i32 %value.1) nounwind #0 noinline optnone {
start.1:
	call void @albsc_write_int(i32 %value.1)
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc { i8*, i32, i32 } @fn.describe-value(i32 %value.1) nounwind #0 noinline optnone {
start.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [10 x i8] }>* @"constant.describe-value/text-buffer" to i8*))
	%0 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [10 x i8] }>* @"constant.describe-value/text-buffer" to i8*), 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 0, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 10, 2
	ret { i8*, i32, i32 } %2
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
}

define internal void @albsc.release-any(i8* %value.1) alwaysinline nounwind {
start.1:
	%result.1 = call i1 @albsc.is-immediate(i8* %value.1)
	br i1 %result.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	call void @albsc.release-object(i8* %value.1)
	ret void
}

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
	ret void
}

define internal i1 @albsc.is-immediate(i8* %value.1) alwaysinline nounwind {
start.1:
	%converted.1 = ptrtoint i8* %value.1 to i64
	%converted.2 = trunc i64 %converted.1 to i32
	%both.1 = and i32 %converted.2, 1
	%0 = icmp ne i32 %both.1, 0
	ret i1 %0
}

define internal void @albsc.release-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%unshared.1 = call i1 @albsc.is-unshared(i8* %object.1)
	br i1 %unshared.1, label %then.1, label %else.1

then.1:
	call void @albsc_free(i8* %object.1)
	ret void

else.1:
	call void @albsc.release-shared(i8* %object.1)
	ret void
}

define internal i1 @albsc.is-unshared(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%1 = icmp eq i32 %load.1, 1
	ret i1 %1
}

define internal void @albsc.release-shared(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%difference.1 = sub i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %difference.1, i32* %1, !tbaa !5
	ret void
}

@"constant.describe-value/text-buffer" = internal global <{ i32, i32, i32, i32, i32, i32, [10 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 10, i32 10, i32 1, [10 x i8] c"a built-in" }>, align 8
@text.1 = private constant [34 x i8] c"call needs a function, but got %t\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
declare hidden void @albsc_write_int(i32 %0) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden void @albsc_free(i8* %0) nounwind

define i32 @albsc_main() {
start:
	%0 = call fastcc i32 @fn.program-start()
	ret i32 %0
}


define void @albsc_release_globals() {
start:
	call fastcc void @fn.program-end()
	ret void
}

@albsc_free_lists = external hidden global [65 x i8*]

attributes #0 = { "probe-stack"="inline-asm" "stack-probe-size"="1048576" }

!0 = !{!"branch_weights", i32 100, i32 1}
!1 = !{i32 1, i32 2147483647}
!2 = !{!"albsc"}
!3 = !{!4, !4, i64 0}
!4 = !{!"header", !2, i64 0}
!5 = !{!6, !6, i64 0}
!6 = !{!"count", !4, i64 0}
!7 = !{!8, !8, i64 0}
!8 = !{!"tag", !4, i64 0}
!9 = !{!10, !10, i64 0}
!10 = !{!"field", !2, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"window", !2, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"slot", !2, i64 0}
!15 = !{!16, !16, i64 0}
!16 = !{!"length", !10, i64 0}
!17 = !{!18, !18, i64 0}
!18 = !{!"mutable-slot", !10, i64 0}
!19 = !{!20, !20, i64 0}
!20 = !{!"global", !2, i64 0}
!21 = !{!22, !22, i64 0}
!22 = !{!"free-list", !2, i64 0}
