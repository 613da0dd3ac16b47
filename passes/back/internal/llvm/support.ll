; The fast paths that compiled code inlines, and the functions that it calls. A module gets only
; the paragraphs that it needs, so each stands above those that it uses.

; Claims the slot before a window, if it is free. The only owner may also take back a slot that was
; dropped, unless that slot holds counts. A shared buffer may grow only if it cannot close a cycle.
define internal { i8*, i32 } @albsc.push_front(i8* %buffer, i32 %start, i32 %length, i1 %uncounted, i1 %acyclic) alwaysinline nounwind {
  %edge.bytes = getelementptr inbounds i8, i8* %buffer, i64 8
  %edge.address = bitcast i8* %edge.bytes to i32*
  %edge = load i32, i32* %edge.address, !tbaa !4
  %at.edge = icmp eq i32 %start, %edge
  %has.room = icmp sgt i32 %start, 0
  %claims = call i1 @albsc.may_claim(i8* %buffer, i1 %has.room, i1 %at.edge, i1 %uncounted, i1 %acyclic)
  br i1 %claims, label %claim, label %grow, !prof !9
claim:
  %new.start = add nsw i32 %start, -1
  store i32 %new.start, i32* %edge.address, !tbaa !4
  %half = insertvalue { i8*, i32 } undef, i8* %buffer, 0
  %claimed = insertvalue { i8*, i32 } %half, i32 %new.start, 1
  ret { i8*, i32 } %claimed
grow:
  %grown = call { i8*, i32 } @albsc_push_front(i8* %buffer, i32 %start, i32 %length)
  ret { i8*, i32 } %grown
}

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

; A case that holds just a long is an immediate if the long fits 32 bits, and else an object.
define internal i8* @albsc.pack_long(i64 %long, i64 %key, i64 %header) alwaysinline nounwind {
  %high = shl i64 %long, 32
  %back = ashr i64 %high, 32
  %fits = icmp eq i64 %back, %long
  br i1 %fits, label %immediate, label %object, !prof !9
immediate:
  %word = or i64 %high, %key
  %reference = inttoptr i64 %word to i8*
  ret i8* %reference
object:
  %cell = call i8* @albsc.allocate(i64 2, i64 %header)
  %words = bitcast i8* %cell to i64*
  %field = getelementptr inbounds i64, i64* %words, i64 1
  store i64 %long, i64* %field, !tbaa !3
  ret i8* %cell
}

define internal i64 @albsc.unpack_long(i8* %reference) alwaysinline nounwind {
  %fits = call i1 @albsc.is_immediate(i8* %reference)
  br i1 %fits, label %immediate, label %object
immediate:
  %word = ptrtoint i8* %reference to i64
  %small = ashr i64 %word, 32
  ret i64 %small
object:
  %words = bitcast i8* %reference to i64*
  %field = getelementptr inbounds i64, i64* %words, i64 1
  %long = load i64, i64* %field, !tbaa !3
  ret i64 %long
}

; Takes a cell off the free list for its size. A free cell's first word links to the next.
define internal i8* @albsc.allocate(i64 %words, i64 %header) alwaysinline nounwind {
start:
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %found = icmp ne i8* %first, null
  br i1 %found, label %take, label %refill, !prof !9
refill:
  %fresh = call i8* @albsc_refill(i64 %words)
  br label %take
take:
  %cell = phi i8* [ %first, %start ], [ %fresh, %refill ]
  %link = bitcast i8* %cell to i8**
  %next = load i8*, i8** %link, !tbaa !0
  store i8* %next, i8** %list, !tbaa !8
  %header.address = bitcast i8* %cell to i64*
  store i64 %header, i64* %header.address, !tbaa !0
  ret i8* %cell
}

define internal void @albsc.free_cell(i8* %cell, i64 %words) alwaysinline nounwind {
  %list = getelementptr inbounds [65 x i8*], [65 x i8*]* @albsc_free_lists, i64 0, i64 %words
  %first = load i8*, i8** %list, !tbaa !8
  %link = bitcast i8* %cell to i8**
  store i8* %first, i8** %link, !tbaa !0
  store i8* %cell, i8** %list, !tbaa !8
  ret void
}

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

@albsc_free_lists = external hidden global [65 x i8*]

declare hidden i8* @albsc_refill(i64) cold nounwind

declare hidden void @albsc_free(i8*) nounwind

declare hidden void @albsc_free_flat(i8*) nounwind

declare hidden i8* @albsc_allocate(i32, i32, i32) nounwind

declare hidden i8* @albsc_buffer(i32, i32, i32, i32) nounwind

declare hidden i8* @albsc_text_buffer(i8*, i32) nounwind

declare hidden { i8*, i32 } @albsc_push_front(i8*, i32, i32) nounwind

declare hidden { i8*, i32 } @albsc_push_back(i8*, i32, i32) nounwind

declare hidden { i8*, i32 } @albsc_concat(i8*, i32, i32, i8*, i32, i32) nounwind

declare hidden i8* @albsc_array(i32, i8*, i32) nounwind

declare hidden void @albsc_fail(i32, i32, i8*, ...) cold noreturn nounwind

declare hidden void @albsc_write_byte(i32) nounwind

declare hidden void @albsc_write_int(i32) nounwind

declare hidden void @albsc_write_flt(float) nounwind

declare hidden void @albsc_write_bytes(i8*, i32, i32) nounwind

declare hidden i32 @albsc_read_byte() nounwind

declare hidden i8* @albsc_read_bytes() nounwind

declare hidden i32 @albsc_argument_count() nounwind

declare hidden i8* @albsc_argument_bytes(i32) nounwind

declare hidden i8* @albsc_real_to_bytes(double) nounwind

declare hidden double @albsc_bytes_to_real(i8*, i32, i32) nounwind

declare hidden i8* @albsc_read_file_bytes(i8*, i32, i32) nounwind

declare hidden void @albsc_write_file_bytes(i8*, i32, i32, i8*, i32, i32) nounwind

declare hidden i8* @albsc_file_error_bytes() nounwind

declare { i64, i1 } @llvm.sadd.with.overflow.i64(i64, i64)

declare { i64, i1 } @llvm.ssub.with.overflow.i64(i64, i64)

declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64)

declare double @sqrt(double) nounwind readnone

declare double @sin(double) nobuiltin nounwind readnone willreturn

declare double @cos(double) nobuiltin nounwind readnone willreturn

declare double @tan(double) nobuiltin nounwind readnone willreturn

declare double @asin(double) nobuiltin nounwind readnone willreturn

declare double @acos(double) nobuiltin nounwind readnone willreturn

declare double @atan(double) nobuiltin nounwind readnone willreturn

declare double @exp(double) nobuiltin nounwind readnone willreturn

declare double @log(double) nobuiltin nounwind readnone willreturn

declare double @log10(double) nobuiltin nounwind readnone willreturn

declare double @fabs(double) nounwind readnone

declare double @floor(double) nounwind readnone

declare double @ceil(double) nounwind readnone

declare double @trunc(double) nounwind readnone

declare double @rint(double) nounwind readnone

declare double @pow(double, double) nobuiltin nounwind readnone willreturn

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
