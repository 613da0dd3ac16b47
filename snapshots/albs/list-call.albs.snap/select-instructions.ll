; after select-instructions, language llvm, source albs, format 1
define internal fastcc { i8*, i32, i32 } @"fn.call-each/<{int,int:int}>"(i8* %fs-buffer.1, i32 %fs-start.1, i32 %fs-length.1, i32 %arg.1, i32 %arg.2, i32 %i.1) nounwind {
start.1:
	%results-buffer.2 = load i8*, i8** @spill.0.reference, !tbaa !7
	%results-start.2 = load i32, i32* @spill.1.int, !tbaa !7
	%results-length.2 = load i32, i32* @spill.2.int, !tbaa !7
	br label %loop.1

loop.1:
	%fs-buffer.2 = phi i8* [ %fs-buffer.1, %start.1 ], [ %fs-buffer.2, %else.1 ]
	%fs-start.2 = phi i32 [ %fs-start.1, %start.1 ], [ %fs-start.2, %else.1 ]
	%fs-length.2 = phi i32 [ %fs-length.1, %start.1 ], [ %fs-length.2, %else.1 ]
	%arg.3 = phi i32 [ %arg.1, %start.1 ], [ %arg.3, %else.1 ]
	%arg.4 = phi i32 [ %arg.2, %start.1 ], [ %arg.4, %else.1 ]
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %else.1 ]
	%results-buffer.1 = phi i8* [ %results-buffer.2, %start.1 ], [ %buffer.1, %else.1 ]
	%results-start.1 = phi i32 [ %results-start.2, %start.1 ], [ %start.2, %else.1 ]
	%results-length.1 = phi i32 [ %results-length.2, %start.1 ], [ %length.1, %else.1 ]
	%at-least.1 = icmp sge i32 %i.2, %fs-length.2
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = insertvalue { i8*, i32, i32 } undef, i8* %results-buffer.1, 0
	%1 = insertvalue { i8*, i32, i32 } %0, i32 %results-start.1, 1
	%2 = insertvalue { i8*, i32, i32 } %1, i32 %results-length.1, 2
	ret { i8*, i32, i32 } %2

else.1:
	%sum.1 = add i32 %i.2, 1
	%slot.1 = add i32 %fs-start.2, %i.2
	%3 = zext i32 %slot.1 to i64
	%4 = mul i64 %3, 8
	%5 = getelementptr inbounds i8, i8* %fs-buffer.2, i64 %4
	%6 = getelementptr inbounds i8, i8* %5, i64 24
	%7 = bitcast i8* %6 to i8**
	%item.1 = load i8*, i8** %7, !tbaa !5
	call void @albsc.retain(i8* %item.1)
	%8 = getelementptr inbounds i8, i8* %item.1, i64 8
	%9 = bitcast i8* %8 to i8**
	%10 = load i8*, i8** %9, !tbaa !3
	%11 = bitcast i8* %10 to i32 (i8*, i32, i32)*
	%result.1 = notail call fastcc i32 %11(i8* %item.1, i32 %arg.3, i32 %arg.4)
	%12 = call { i8*, i32 } @albsc.push_back(i8* %results-buffer.1, i32 %results-start.1, i32 %results-length.1, i1 true, i1 true)
	%buffer.1 = extractvalue { i8*, i32 } %12, 0
	%start.2 = extractvalue { i8*, i32 } %12, 1
	%13 = add i32 %start.2, %results-length.1
	%14 = zext i32 %13 to i64
	%15 = mul i64 %14, 4
	%16 = getelementptr inbounds i8, i8* %buffer.1, i64 %15
	%17 = getelementptr inbounds i8, i8* %16, i64 24
	%18 = bitcast i8* %17 to i32*
	store i32 %result.1, i32* %18, !tbaa !5
	%length.1 = add i32 %results-length.1, 1
	br label %loop.1
}

define internal fastcc void @"fn.print/int"(i32 %value.1) nounwind {
start.1:
	call void @albsc_write_int(i32 %value.1)
	%0 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %0)
	ret void
}

define internal fastcc i32 @"fn.program-start/combine"(i32 %a.1, i32 %b.1) nounwind {
start.1:
	%0 = sub i32 %a.1, %b.1
	ret i32 %0
}

define internal fastcc i32 @"fn.leftReduce/<int><program-start/combine>"(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i32 %i.1, i32 %sum.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%xs-buffer.2 = phi i8* [ %xs-buffer.1, %start.1 ], [ %xs-buffer.2, %else.1 ]
	%xs-start.2 = phi i32 [ %xs-start.1, %start.1 ], [ %xs-start.2, %else.1 ]
	%xs-length.2 = phi i32 [ %xs-length.1, %start.1 ], [ %xs-length.2, %else.1 ]
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.3, %else.1 ]
	%sum.2 = phi i32 [ %sum.1, %start.1 ], [ %result.1, %else.1 ]
	%at-least.1 = icmp sge i32 %i.2, %xs-length.2
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	ret i32 %sum.2

else.1:
	%sum.3 = add i32 %i.2, 1
	%slot.1 = add i32 %xs-start.2, %i.2
	%0 = zext i32 %slot.1 to i64
	%1 = mul i64 %0, 4
	%2 = getelementptr inbounds i8, i8* %xs-buffer.2, i64 %1
	%3 = getelementptr inbounds i8, i8* %2, i64 24
	%4 = bitcast i8* %3 to i32*
	%item.1 = load i32, i32* %4, !tbaa !5
	%result.1 = notail call fastcc i32 @"fn.program-start/combine"(i32 %sum.2, i32 %item.1)
	br label %loop.1
}

define internal fastcc i32 @"fn.program-start/lambda"(i8* %self.1, i32 %a.1, i32 %b.1) nounwind {
start.1:
	call void @albsc.release(i8* %self.1)
	%0 = add i32 %a.1, %b.1
	ret i32 %0
}

define internal fastcc i32 @"fn.program-start/lambda~2"(i8* %self.1, i32 %a.1, i32 %b.1) nounwind {
start.1:
	call void @albsc.release(i8* %self.1)
	%0 = mul i32 %a.1, %b.1
	ret i32 %0
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	call void @albsc.retain(i8* bitcast ({ i64, i32, i32, i32, i16, i16, {} }* @"constant.program-start/buffer~2" to i8*))
	store i8* bitcast ({ i64, i32, i32, i32, i16, i16, {} }* @"constant.program-start/buffer~2" to i8*), i8** @spill.0.reference, !tbaa !7
	store i32 0, i32* @spill.1.int, !tbaa !7
	store i32 0, i32* @spill.2.int, !tbaa !7
	%0 = notail call fastcc { i8*, i32, i32 } @"fn.call-each/<{int,int:int}>"(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x i8*] }* @"constant.program-start/buffer" to i8*), i32 0, i32 2, i32 3, i32 4, i32 0)
	%list-buffer.1 = extractvalue { i8*, i32, i32 } %0, 0
	%list-start.1 = extractvalue { i8*, i32, i32 } %0, 1
	%list-length.1 = extractvalue { i8*, i32, i32 } %0, 2
	%unequal.1 = icmp ne i32 %list-length.1, 0
	br i1 %unequal.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 7, i8* bitcast ([28 x i8]* @text.1 to i8*))
	unreachable

passed.1:
	%slot.1 = add i32 %list-start.1, 0
	%1 = zext i32 %slot.1 to i64
	%2 = mul i64 %1, 4
	%3 = getelementptr inbounds i8, i8* %list-buffer.1, i64 %2
	%4 = getelementptr inbounds i8, i8* %3, i64 24
	%5 = bitcast i8* %4 to i32*
	%item.1 = load i32, i32* %5, !tbaa !5
	%result.1 = notail call fastcc i32 @"fn.leftReduce/<int><program-start/combine>"(i8* %list-buffer.1, i32 %list-start.1, i32 %list-length.1, i32 1, i32 %item.1)
	call void @albsc.release_flat(i8* %list-buffer.1)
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

@"constant.program-start/make-closure" = internal global { i64, i32 (i8*, i32, i32)* } { i64 279173142675456, i32 (i8*, i32, i32)* @"fn.program-start/lambda" }, align 8
@"constant.program-start/make-closure~2" = internal global { i64, i32 (i8*, i32, i32)* } { i64 279173142675456, i32 (i8*, i32, i32)* @"fn.program-start/lambda~2" }, align 8
@"constant.program-start/buffer" = internal global { i64, i32, i32, i32, i16, i16, [2 x i8*] } { i64 72336771475570688, i32 0, i32 2, i32 2, i16 8, i16 1, [2 x i8*] [i8* bitcast ({ i64, i32 (i8*, i32, i32)* }* @"constant.program-start/make-closure" to i8*), i8* bitcast ({ i64, i32 (i8*, i32, i32)* }* @"constant.program-start/make-closure~2" to i8*)] }, align 8
@"constant.program-start/buffer~2" = internal global { i64, i32, i32, i32, i16, i16, {} } { i64 279177437642752, i32 0, i32 0, i32 0, i16 4, i16 0, {} {} }, align 8
@spill.0.reference = internal global i8* inttoptr (i64 1 to i8*), align 8
@spill.1.int = internal global i32 zeroinitializer, align 8
@spill.2.int = internal global i32 zeroinitializer, align 8
@text.1 = private constant [28 x i8] c"leftReduce of an empty list\00"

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

declare hidden void @albsc_free(i8*) nounwind

declare hidden void @albsc_free_flat(i8*) nounwind

declare hidden { i8*, i32 } @albsc_push_back(i8*, i32, i32) nounwind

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
