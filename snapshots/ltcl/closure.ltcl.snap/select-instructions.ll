; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i8* @"fn.program-start/lambda"(i8* %self.1) nounwind #0 {
start.1:
	call void @albsc.release-object(i8* %self.1)
	notail call fastcc void @fn.print-value(i32 1)
	%0 = inttoptr i64 1 to i8*
	ret i8* %0
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	store i64 0, i64* @global.closures-made, !tbaa !19
	%identity.1 = notail call fastcc i64 @fn.new-identity() noinline
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*))
	%0 = getelementptr inbounds i8, i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*), i64 8
	%1 = bitcast i8* %0 to i8**
	%code.1 = load i8*, i8** %1, !tbaa !9
	%2 = bitcast i8* %code.1 to i8* (i8*)*
	%unused.1 = notail call fastcc i8* %2(i8* bitcast (<{ i32, i32, i8* }>* @"constant.program-start/closure" to i8*))
	call void @albsc.release-any(i8* %unused.1)
	ret i32 0
}

define internal fastcc i64 @fn.new-identity() nounwind #0 noinline optnone {
start.1:
	%closures-made.1 = load i64, i64* @global.closures-made, !tbaa !19
	%identity.1 = add i64 %closures-made.1, 1
	store i64 %identity.1, i64* @global.closures-made, !tbaa !19
	ret i64 %identity.1
}

define internal fastcc void @fn.print-value(i32 %value.1) nounwind #0 {
start.1:
	call void @albsc_write_int(i32 %value.1)
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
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

define internal void @albsc.retain-object(i8* %object.1) alwaysinline nounwind {
start.1:
	%0 = bitcast i8* %object.1 to i32*
	%load.1 = load i32, i32* %0, !tbaa !5, !range !1
	%sum.1 = add i32 %load.1, 1
	%1 = bitcast i8* %object.1 to i32*
	store i32 %sum.1, i32* %1, !tbaa !5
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

define internal i1 @albsc.is-immediate(i8* %value.1) alwaysinline nounwind {
start.1:
	%converted.1 = ptrtoint i8* %value.1 to i64
	%converted.2 = trunc i64 %converted.1 to i32
	%both.1 = and i32 %converted.2, 1
	%0 = icmp ne i32 %both.1, 0
	ret i1 %0
}

@"constant.program-start/closure" = internal global <{ i32, i32, i8* }> <{ i32 u0x10000000, i32 65000, i8* bitcast (i8* (i8*)* @"fn.program-start/lambda" to i8*) }>, align 8
@global.closures-made = internal global i64 zeroinitializer, align 8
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
