; Calls every function of the released albsc.h, and relies on each layout that it gives.
; The test runs it with the argument "note" and the input "xyz". With no argument, it fails.

%Object = type { i32, i16, i8, i8 }                            ; count, tag, words, counted
%Buffer = type { %Object, i32, i32, i32, i16, i16, [0 x i8] }  ; low, high, capacity, slot_bytes, slot_counted
%Array = type { %Object, i32, i32, [0 x i8*] }                 ; length, tracked_at
%Record = type { %Object, i8*, i8* }                           ; two fields, or code and one field
%Window = type { %Buffer*, i32 }

@albsc_free_lists = external global [65 x i8*]
declare %Record* @albsc_allocate(i32, i32, i32)
declare void @albsc_retain(i8*)
declare void @albsc_release(i8*)
declare i8* @albsc_refill(i64)
declare void @albsc_free(i8*)
declare void @albsc_free_flat(%Buffer*)
declare %Buffer* @albsc_buffer(i32, i32, i32, i32)
declare %Buffer* @albsc_text_buffer(i8*, i32)
declare %Window @albsc_push_front(%Buffer*, i32, i32)
declare %Window @albsc_push_back(%Buffer*, i32, i32)
declare %Window @albsc_concat(%Buffer*, i32, i32, %Buffer*, i32, i32)
declare %Array* @albsc_array(i32, i8*, i32)
declare void @albsc_fail(i32, i32, i8*, ...)
declare void @albsc_write_byte(i32)
declare void @albsc_write_int(i32)
declare void @albsc_write_flt(float)
declare void @albsc_write_bytes(%Buffer*, i32, i32)
declare i32 @albsc_read_byte()
declare %Buffer* @albsc_read_bytes()
declare i32 @albsc_argument_count()
declare %Buffer* @albsc_argument_bytes(i32)
declare %Buffer* @albsc_real_to_bytes(double)
declare double @albsc_bytes_to_real(%Buffer*, i32, i32)
declare %Buffer* @albsc_read_file_bytes(%Buffer*, i32, i32)
declare void @albsc_write_file_bytes(%Buffer*, i32, i32, %Buffer*, i32, i32)
declare %Buffer* @albsc_file_error_bytes()

@digits = private constant [4 x i8] c"1.25"
@format = private constant [24 x i8] c"%b %c %i %l %f %r %t %%\00"
@kept = internal global i8* inttoptr (i64 1 to i8*)

define internal %Buffer* @text() {
  %text = call %Buffer* @albsc_text_buffer(i8* bitcast ([4 x i8]* @digits to i8*), i32 4)
  ret %Buffer* %text
}

define internal i8* @object() {
  %text = call %Buffer* @text()
  %object = bitcast %Buffer* %text to i8*
  ret i8* %object
}

define internal void @number(i32 %n) {
  call void @albsc_write_int(i32 %n)
  call void @albsc_write_byte(i32 10)
  ret void
}

; Writes a window as a line, and frees its buffer, which must be unshared.
define internal void @window(%Buffer* %text, i32 %start, i32 %length) {
  call void @albsc_write_bytes(%Buffer* %text, i32 %start, i32 %length)
  call void @albsc_write_byte(i32 10)
  call void @albsc_free_flat(%Buffer* %text)
  ret void
}

define internal void @line(%Buffer* %text) {
  %at = getelementptr %Buffer, %Buffer* %text, i32 0, i32 2
  %high = load i32, i32* %at
  call void @window(%Buffer* %text, i32 0, i32 %high)
  ret void
}

; Writes the header's halves: the count, and then tag + (words << 16) + (counted << 24).
define internal void @header(i8* %object) {
  %count.at = bitcast i8* %object to i32*
  %count = load i32, i32* %count.at
  call void @number(i32 %count)
  %rest.at = getelementptr i32, i32* %count.at, i32 1
  %rest = load i32, i32* %rest.at
  call void @number(i32 %rest)
  ret void
}

; A closure holds a record, which holds a text and an immediate. A global keeps it to the end.
define internal void @objects() {
  %record = call %Record* @albsc_allocate(i32 3, i32 7, i32 2)
  %text = call i8* @object()
  %first = getelementptr %Record, %Record* %record, i32 0, i32 1
  store i8* %text, i8** %first
  %second = getelementptr %Record, %Record* %record, i32 0, i32 2
  store i8* inttoptr (i64 9 to i8*), i8** %second
  %held = bitcast %Record* %record to i8*
  call void @albsc_retain(i8* %held)
  call void @albsc_retain(i8* inttoptr (i64 9 to i8*))
  call void @header(i8* %held)
  call void @albsc_release(i8* %held)

  %closure = call %Record* @albsc_allocate(i32 3, i32 65000, i32 1)
  %code = getelementptr %Record, %Record* %closure, i32 0, i32 1
  store i8* bitcast (void ()* @objects to i8*), i8** %code
  %captured = getelementptr %Record, %Record* %closure, i32 0, i32 2
  store i8* %held, i8** %captured
  %kept = bitcast %Record* %closure to i8*
  store i8* %kept, i8** @kept
  ret void
}

; Takes a cell of the largest small size from its free list, and hands it back with a count of 0.
define internal void @inline() {
  %list = getelementptr [65 x i8*], [65 x i8*]* @albsc_free_lists, i32 0, i32 64
  %cell = call i8* @albsc_refill(i64 64)
  %link = bitcast i8* %cell to i8**
  %next = load i8*, i8** %link
  store i8* %next, i8** %list
  %header = bitcast i8* %cell to %Object*
  store %Object { i32 0, i16 0, i8 64, i8 1 }, %Object* %header
  %text = call i8* @object()
  %field = getelementptr i8*, i8** %link, i32 1
  store i8* %text, i8** %field
  call void @albsc_free(i8* %cell)
  ret void
}

define internal void @buffers() {
  %text = call %Buffer* @text()
  %front = call %Window @albsc_push_front(%Buffer* %text, i32 1, i32 2)
  %b1 = extractvalue %Window %front, 0
  %s1 = extractvalue %Window %front, 1
  %slot1 = getelementptr %Buffer, %Buffer* %b1, i32 0, i32 6, i32 %s1
  store i8 60, i8* %slot1
  %back = call %Window @albsc_push_back(%Buffer* %b1, i32 %s1, i32 3)
  %b2 = extractvalue %Window %back, 0
  %s2 = extractvalue %Window %back, 1
  %end = add i32 %s2, 3
  %slot2 = getelementptr %Buffer, %Buffer* %b2, i32 0, i32 6, i32 %end
  store i8 62, i8* %slot2
  %more = call %Buffer* @text()
  %both = call %Window @albsc_concat(%Buffer* %b2, i32 %s2, i32 4, %Buffer* %more, i32 2, i32 2)
  %b3 = extractvalue %Window %both, 0
  %s3 = extractvalue %Window %both, 1
  call void @window(%Buffer* %b3, i32 %s3, i32 6)

  ; One slot of 16 bytes, which starts with a counted part.
  %list = call %Buffer* @albsc_buffer(i32 1, i32 16, i32 1, i32 1)
  %slot = getelementptr %Buffer, %Buffer* %list, i32 0, i32 6, i32 0
  %part = bitcast i8* %slot to i8**
  %item = call i8* @object()
  store i8* %item, i8** %part
  %fields = load %Buffer, %Buffer* %list
  %tag = extractvalue %Buffer %fields, 0, 1
  %tag.int = zext i16 %tag to i32
  call void @number(i32 %tag.int)
  %low = extractvalue %Buffer %fields, 1
  call void @number(i32 %low)
  %size = extractvalue %Buffer %fields, 4
  %size.int = zext i16 %size to i32
  call void @number(i32 %size.int)
  %counted = extractvalue %Buffer %fields, 5
  %counted.int = zext i16 %counted to i32
  call void @number(i32 %counted.int)
  %object = bitcast %Buffer* %list to i8*
  call void @albsc_release(i8* %object)
  ret void
}

; The array is left holding itself, for the cycle collector to find.
define internal void @arrays() {
  %fill = call i8* @object()
  %array = call %Array* @albsc_array(i32 3, i8* %fill, i32 1)
  %object = bitcast %Array* %array to i8*
  call void @header(i8* %object)
  %length.at = getelementptr %Array, %Array* %array, i32 0, i32 1
  %length = load i32, i32* %length.at
  call void @number(i32 %length)
  %slot = getelementptr %Array, %Array* %array, i32 0, i32 3, i32 2
  %old = load i8*, i8** %slot
  store i8* %object, i8** %slot
  call void @albsc_release(i8* %old)
  ret void
}

define internal void @streams() {
  %byte = call i32 @albsc_read_byte()
  call void @number(i32 %byte)
  %rest = call %Buffer* @albsc_read_bytes()
  call void @line(%Buffer* %rest)
  %end = call i32 @albsc_read_byte()
  call void @number(i32 %end)
  call void @albsc_write_flt(float 0.5)
  call void @albsc_write_byte(i32 10)

  %text = call %Buffer* @text()
  %real = call double @albsc_bytes_to_real(%Buffer* %text, i32 0, i32 3)
  %spelled = call %Buffer* @albsc_real_to_bytes(double %real)
  call void @line(%Buffer* %spelled)

  %path = call %Buffer* @albsc_argument_bytes(i32 0)
  call void @albsc_write_file_bytes(%Buffer* %path, i32 0, i32 4, %Buffer* %text, i32 1, i32 3)
  %read = call %Buffer* @albsc_read_file_bytes(%Buffer* %path, i32 0, i32 4)
  call void @line(%Buffer* %read)
  %nothing = call %Buffer* @albsc_read_file_bytes(%Buffer* %path, i32 1, i32 3)
  call void @albsc_free_flat(%Buffer* %nothing)
  %why = call %Buffer* @albsc_file_error_bytes()
  call void @line(%Buffer* %why)
  call void @line(%Buffer* %path)
  call void @albsc_free_flat(%Buffer* %text)
  ret void
}

define i32 @albsc_main() {
  %count = call i32 @albsc_argument_count()
  %none = icmp eq i32 %count, 0
  br i1 %none, label %fail, label %go
go:
  call void @objects()
  call void @inline()
  call void @buffers()
  call void @arrays()
  call void @streams()
  ret i32 0
fail:
  %text = call %Buffer* @text()
  call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 14, i8* bitcast ([24 x i8]* @format to i8*),
    i32 1, i32 99, i32 -5, i64 5000000000, double 0.5, double 2.25, %Buffer* %text, i32 2, i32 2)
  unreachable
}

define void @albsc_release_globals() {
  %kept = load i8*, i8** @kept
  call void @albsc_release(i8* %kept)
  ret void
}
