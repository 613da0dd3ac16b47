; after select-instructions, language llvm, source albs, format 1
define internal fastcc void @"fn.write-from/<<chr>>"(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i32 %i.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%xs-buffer.2 = phi i8* [ %xs-buffer.1, %start.1 ], [ %xs-buffer.2, %after.1 ]
	%xs-start.2 = phi i32 [ %xs-start.1, %start.1 ], [ %xs-start.2, %after.1 ]
	%xs-length.2 = phi i32 [ %xs-length.1, %start.1 ], [ %xs-length.2, %after.1 ]
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %after.1 ]
	%at-least.1 = icmp sge i32 %i.2, %xs-length.2
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = zext i8 93 to i32
	call void @albsc_write_byte(i32 %0)
	ret void

else.1:
	%greater.1 = icmp sgt i32 %i.2, 0
	br i1 %greater.1, label %then.2, label %else.2

then.2:
	%1 = zext i8 44 to i32
	call void @albsc_write_byte(i32 %1)
	br label %after.1

else.2:
	br label %after.1

after.1:
	%slot.1 = add i32 %xs-start.2, %i.2
	%2 = zext i32 %slot.1 to i64
	%3 = mul i64 %2, 16
	%4 = getelementptr inbounds i8, i8* %xs-buffer.2, i64 %3
	%5 = getelementptr inbounds i8, i8* %4, i64 24
	%6 = bitcast i8* %5 to i8**
	%item-buffer.1 = load i8*, i8** %6, !tbaa !5
	%7 = getelementptr inbounds i8, i8* %4, i64 32
	%8 = bitcast i8* %7 to i32*
	%item-start.1 = load i32, i32* %8, !tbaa !5
	%9 = getelementptr inbounds i8, i8* %4, i64 36
	%10 = bitcast i8* %9 to i32*
	%item-length.1 = load i32, i32* %10, !tbaa !5
	call void @albsc_write_bytes(i8* %item-buffer.1, i32 %item-start.1, i32 %item-length.1)
	%sum.1 = add i32 %i.2, 1
	br label %loop.1
}

define internal fastcc void @"fn.write-from/<<<chr>>>"(i8* %xs-buffer.1, i32 %xs-start.1, i32 %xs-length.1, i32 %i.1) nounwind {
start.1:
	br label %loop.1

loop.1:
	%xs-buffer.2 = phi i8* [ %xs-buffer.1, %start.1 ], [ %xs-buffer.2, %after.1 ]
	%xs-start.2 = phi i32 [ %xs-start.1, %start.1 ], [ %xs-start.2, %after.1 ]
	%xs-length.2 = phi i32 [ %xs-length.1, %start.1 ], [ %xs-length.2, %after.1 ]
	%i.2 = phi i32 [ %i.1, %start.1 ], [ %sum.1, %after.1 ]
	%at-least.1 = icmp sge i32 %i.2, %xs-length.2
	br i1 %at-least.1, label %then.1, label %else.1

then.1:
	%0 = zext i8 93 to i32
	call void @albsc_write_byte(i32 %0)
	ret void

else.1:
	%greater.1 = icmp sgt i32 %i.2, 0
	br i1 %greater.1, label %then.2, label %else.2

then.2:
	%1 = zext i8 44 to i32
	call void @albsc_write_byte(i32 %1)
	br label %after.1

else.2:
	br label %after.1

after.1:
	%2 = zext i8 91 to i32
	call void @albsc_write_byte(i32 %2)
	%slot.1 = add i32 %xs-start.2, %i.2
	%3 = zext i32 %slot.1 to i64
	%4 = mul i64 %3, 16
	%5 = getelementptr inbounds i8, i8* %xs-buffer.2, i64 %4
	%6 = getelementptr inbounds i8, i8* %5, i64 24
	%7 = bitcast i8* %6 to i8**
	%item-buffer.1 = load i8*, i8** %7, !tbaa !5
	%8 = getelementptr inbounds i8, i8* %5, i64 32
	%9 = bitcast i8* %8 to i32*
	%item-start.1 = load i32, i32* %9, !tbaa !5
	%10 = getelementptr inbounds i8, i8* %5, i64 36
	%11 = bitcast i8* %10 to i32*
	%item-length.1 = load i32, i32* %11, !tbaa !5
	notail call fastcc void @"fn.write-from/<<chr>>"(i8* %item-buffer.1, i32 %item-start.1, i32 %item-length.1, i32 0)
	%sum.1 = add i32 %i.2, 1
	br label %loop.1
}

define internal fastcc void @"fn.print/<<<chr>>>"(i8* %value-buffer.1, i32 %value-start.1, i32 %value-length.1) nounwind {
start.1:
	%0 = zext i8 91 to i32
	call void @albsc_write_byte(i32 %0)
	notail call fastcc void @"fn.write-from/<<<chr>>>"(i8* %value-buffer.1, i32 %value-start.1, i32 %value-length.1, i32 0)
	%1 = zext i8 10 to i32
	call void @albsc_write_byte(i32 %1)
	ret void
}

define internal fastcc i32 @fn.program-start() nounwind {
start.1:
	notail call fastcc void @"fn.print/<<<chr>>>"(i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x { i8*, i32, i32 }] }* @"constant.program-start/buffer~3" to i8*), i32 0, i32 2)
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

@"constant.program-start/text-buffer" = internal global { i64, i32, i32, i32, i16, i16, [1 x i8] } { i64 279177437642752, i32 0, i32 1, i32 1, i16 1, i16 0, [1 x i8] c"a" }, align 8
@"constant.program-start/text-buffer~2" = internal global { i64, i32, i32, i32, i16, i16, [1 x i8] } { i64 279177437642752, i32 0, i32 1, i32 1, i16 1, i16 0, [1 x i8] c"b" }, align 8
@"constant.program-start/buffer" = internal global { i64, i32, i32, i32, i16, i16, [2 x { i8*, i32, i32 }] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 16, i16 1, [2 x { i8*, i32, i32 }] [{ i8*, i32, i32 } { i8* bitcast ({ i64, i32, i32, i32, i16, i16, [1 x i8] }* @"constant.program-start/text-buffer" to i8*), i32 0, i32 1 }, { i8*, i32, i32 } { i8* bitcast ({ i64, i32, i32, i32, i16, i16, [1 x i8] }* @"constant.program-start/text-buffer~2" to i8*), i32 0, i32 1 }] }, align 8
@"constant.program-start/buffer~2" = internal global { i64, i32, i32, i32, i16, i16, {} } { i64 279177437642752, i32 0, i32 0, i32 0, i16 16, i16 1, {} {} }, align 8
@"constant.program-start/buffer~3" = internal global { i64, i32, i32, i32, i16, i16, [2 x { i8*, i32, i32 }] } { i64 279177437642752, i32 0, i32 2, i32 2, i16 16, i16 1, [2 x { i8*, i32, i32 }] [{ i8*, i32, i32 } { i8* bitcast ({ i64, i32, i32, i32, i16, i16, [2 x { i8*, i32, i32 }] }* @"constant.program-start/buffer" to i8*), i32 0, i32 2 }, { i8*, i32, i32 } { i8* bitcast ({ i64, i32, i32, i32, i16, i16, {} }* @"constant.program-start/buffer~2" to i8*), i32 0, i32 0 }] }, align 8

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
