; after select-instructions, language llvm, source albs, format 1
define internal fastcc { i8*, i32, i32 } @"fn.cast/<int>/<chr>"(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i32 %i.1, i8* %done-buffer.1, i32 %done-start.1) nounwind {
start.1:
	%done-length.2 = load i32, i32* @spill.0.int, !tbaa !7
	br label %loop.1

loop.1:
	%xs-buffer.2 = phi i8* [ %xs-buffer.1, %start.1 ], [ %xs-buffer.2, %passed.1 ]
	%xs-start.2 = phi i32 [ %xs-start.1, %start.1 ], [ %xs-start.2, %passed.1 ]
	%xs-length.2 = phi i32 [ %xs-length.1, %start.1 ], [ %xs-length.2, %passed.1 ]
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %passed.1 ]
	%done-buffer.2 = phi i8* [ %done-buffer.1, %start.1 ], [ %buffer.1, %passed.1 ]
	%done-start.2 = phi i32 [ %done-start.1, %start.1 ], [ %start.2, %passed.1 ]
	%done-length.1 = phi i32 [ %done-length.2, %start.1 ], [ %length.1, %passed.1 ]
	%at-least.1 = icmp sge i32 %i.2, %xs-length.2
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = insertvalue { i8*, i32, i32 } undef, i8* %done-buffer.2, 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 %done-start.2, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 %done-length.1, 2
	ret { i8*, i32, i32 } %2

else.1:
	%sum.1 = add i32 %i.2, 1
	%slot.1 = add i32 %xs-start.2, %i.2
	%3 = zext i32 %slot.1 to i64
	%4 = mul i64 %3, 4
	%5 = getelementptr inbounds i8, i8* %xs-buffer.2, i64 %4
	%6 = getelementptr inbounds i8, i8* %5, i64 24
	%7 = bitcast i8* %6 to i32*
	%code.1 = load i32, i32* %7, !tbaa !5
	%at-least.2 = icmp sge i32 %code.1, 0
	%at-most.1 = icmp sle i32 %code.1, 127
	%both.1 = and i1 %at-least.2, %at-most.1
	br i1 %both.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 7, i8* bitcast ([47 x i8]* @text.1 to i8*), i32 %code.1)
	unreachable

passed.1:
	%converted.1 = trunc i32 %code.1 to i8
	%8 = call { i8*, i32 } @albsc.push_back(i8* %done-buffer.2, i32 %done-start.2, i32 %done-length.1, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %8, 0
	%start.2 = extractvalue { i8*, i32 } %8, 1
	%9 = add i32 %start.2, %done-length.1
	%10 = zext i32 %9 to i64
	%11 = getelementptr inbounds i8, i8* %buffer.1, i64 %10
	%12 = getelementptr inbounds i8, i8* %11, i64 24
	store i8 %converted.1, i8* %12, !tbaa !5
	%length.1 = add i32 %done-length.1, 1
	br label %loop.1
}

define internal fastcc void @"fn.print/<chr>"(i8* %value-buffer.1, i32 %value-start.1, i32 %value-length.1) nounwind {
start.1:
	call void @albsc_write_bytes(i8* %value-buffer.1, i32 %value-start.1, i32 %value-length.1)
	%unequal.1 = icmp ne i32 %value-length.1, 0
	br i1 %unequal.1, label %then.1, label %else.1

then.1:
	%difference.1 = sub i32 %value-length.1, 1
	%slot.1 = add i32 %value-start.1, %difference.1
	%0 = zext i32 %slot.1 to i64
	%1 = getelementptr inbounds i8, i8* %value-buffer.1, i64 %0
	%2 = getelementptr inbounds i8, i8* %1, i64 24
	%item.1 = load i8, i8* %2, !tbaa !5
	%chosen.2 = icmp eq i8 %item.1, 10
	br label %after.1

else.1:
	br label %after.1

after.1:
	%chosen.1 = phi i1 [ %chosen.2, %then.1 ], [ false, %else.1 ]
	br i1 %chosen.1, label %then.2, label %else.2

then.2:
	ret void

else.2:
	%3 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %3)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [0 x i8] }* @"constant.program-start/text-buffer" to i8*))
	store i32 0, i32* @spill.0.int, !tbaa !7
	%0 = notail call fastcc { i8*, i32, i32 } @"fn.cast/<int>/<chr>"(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x i32] }* @"constant.program-start/buffer" to i8*), i32 0, i32 2, i32 0, i8* bitcast ({ i64, i32, i32, i32, i16, i16, [0 x i8] }* @"constant.program-start/text-buffer" to i8*), i32 0)
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %0, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %0, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %0, 2
	notail call fastcc void @"fn.print/<chr>"(i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	call void @albsc.release_flat(i8* %result-buffer.1)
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

@"constant.program-start/buffer" = internal global { i64, i32, i32, i32, i16, i16, [2 x i32] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 4, i16 0, [2 x i32] [i32 111, i32 107] }, align 8
@"constant.program-start/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [0 x i8] } { i64 279177437642752, i32 0, i32 0, i32 0, i16 1, i16 0, [0 x i8] c"" }, align 8
@spill.0.int = internal global i32 zeroinitializer, align 8
@text.1 = private constant [47 x i8] c"cannot cast %i to chr: a code is from 0 to 127\00"

; The same at the other end.
define internal { i8*, i32 } @albsc.push_back(i8* %buffer, i32 %start, i32 %length, i1 %uncounted, i1 %acyclic) alwaysinline nounwind {
  %end = add nsw i32 %start, %length
  %edge.bytes = getelementptr inbounds i8, i8* %buffer, i64 12
  %edge.address = bitcast i8* %edge.bytes to i32*
  %edge = load i32, i32* %edge.address, !tbaa !4
  %at.edge = icmp eq i32 %end, %edge
  %capacity.address = getelementptr inbounds i32, i32* %edge.address, i64 1
  %capacity = load i32, i32* %capacity.address, !tbaa !4
  %has.room = icmp slt i32 %end, %capacity
  %claims = call i1 @albsc.may_claim(i8* %buffer, i1 %has.room, i1 %at.edge, i1 %uncounted, i1 %acyclic)
  br i1 %claims, label %claim, label %grow, !prof !9
claim:
  %new.end = add nsw i32 %end, 1
  store i32 %new.end, i32* %edge.address, !tbaa !4
  %half = insertvalue { i8*, i32 } undef, i8* %buffer, 0
  %claimed = insertvalue { i8*, i32 } %half, i32 %start, 1
  ret { i8*, i32 } %claimed
grow:
  %grown = call { i8*, i32 } @albsc_push_back(i8* %buffer, i32 %start, i32 %length)
  ret { i8*, i32 } %grown
}

define internal i1 @albsc.may_claim(i8* %buffer, i1 %has.room, i1 %at.edge, i1 %uncounted, i1 %acyclic) alwaysinline nounwind {
  br i1 %has.room, label %room, label %no, !prof !9
room:
  %any.owner = and i1 %at.edge, %acyclic
  br i1 %any.owner, label %yes, label %owner
owner:
  %only.owner = or i1 %at.edge, %uncounted
  %unshared = call i1 @albsc.is_unshared(i8* %buffer)
  %claims = and i1 %only.owner, %unshared
  ret i1 %claims
yes:
  ret i1 true
no:
  ret i1 false
}

define internal void @albsc.retain(i8* %object) alwaysinline nounwind {
  %address = bitcast i8* %object to i32*
  %count = load i32, i32* %address, !tbaa !1, !range !10
  %more = add nuw nsw i32 %count, 1
  store i32 %more, i32* %address, !tbaa !1
  ret void
}

; The same for an object that holds no references.
define internal void @albsc.release_flat(i8* %object) alwaysinline nounwind {
  %last = call i1 @albsc.is_unshared(i8* %object)
  br i1 %last, label %free, label %shared
free:
  call void @albsc_free_flat(i8* %object)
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

declare hidden void @albsc_free_flat(i8*) nounwind

declare hidden { i8*, i32 } @albsc_push_back(i8*, i32, i32) nounwind

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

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
