; after select-instructions, language llvm, source ltcl, format 1
define internal fastcc i1 @fn.same(i8* %pair.1) nounwind #0 noinline optnone {
start.1:
	%word.1 = ptrtoint i8* %pair.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %else.4, label %object.1

object.1:
	%0 = getelementptr inbounds i8, i8* %pair.1, i64 4
	%1 = bitcast i8* %0 to i32*
	%header.1 = load i32, i32* %1, !tbaa !7
	%tag.1 = and i32 %header.1, u0xFFFF
	switch i32 %tag.1, label %else.4 [
		i32 65002, label %open-array.1
	]

open-array.1:
	br label %array.1

array.1:
	%2 = getelementptr inbounds i8, i8* %pair.1, i64 8
	%3 = bitcast i8* %2 to i32*
	%length.1 = load i32, i32* %3, !tbaa !15
	%less.1 = icmp slt i32 0, %length.1
	br i1 %less.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 18, i8* bitcast ([58 x i8]* @text.1 to i8*), i32 0, i32 %length.1)
	unreachable

passed.1:
	%4 = getelementptr inbounds i8, i8* %pair.1, i64 16
	%5 = bitcast i8* %4 to i8**
	%result.1 = load i8*, i8** %5, !tbaa !17
	%6 = getelementptr inbounds i8, i8* %pair.1, i64 8
	%7 = bitcast i8* %6 to i32*
	%length.2 = load i32, i32* %7, !tbaa !15
	%less.2 = icmp slt i32 1, %length.2
	br i1 %less.2, label %passed.2, label %failed.2

failed.2:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 46, i8* bitcast ([58 x i8]* @text.1 to i8*), i32 1, i32 %length.2)
	unreachable

passed.2:
	%8 = getelementptr inbounds i8, i8* %pair.1, i64 24
	%9 = bitcast i8* %8 to i8**
	%result.2 = load i8*, i8** %9, !tbaa !17
	%word.2 = ptrtoint i8* %result.1 to i64
	%key.2 = trunc i64 %word.2 to i32
	switch i32 %key.2, label %else.2 [
		i32 5, label %open-number.1
	]

open-number.1:
	%word.3 = ptrtoint i8* %result.1 to i64
	%10 = lshr i64 %word.3, 32
	%number.4 = trunc i64 %10 to i32
	br label %number.1

number.1:
	%word.4 = ptrtoint i8* %result.2 to i64
	%key.3 = trunc i64 %word.4 to i32
	switch i32 %key.3, label %else.1 [
		i32 5, label %open-number.2
	]

open-number.2:
	%word.5 = ptrtoint i8* %result.2 to i64
	%11 = lshr i64 %word.5, 32
	%number.5 = trunc i64 %11 to i32
	br label %number.2

number.2:
	%12 = icmp eq i32 %number.4, %number.5
	ret i1 %12

else.1:
	ret i1 false

else.2:
	%word.6 = ptrtoint i8* %result.2 to i64
	%key.4 = trunc i64 %word.6 to i32
	switch i32 %key.4, label %else.3 [
		i32 5, label %open-number.3
	]

open-number.3:
	%word.7 = ptrtoint i8* %result.2 to i64
	%13 = lshr i64 %word.7, 32
	%number.6 = trunc i64 %13 to i32
	br label %number.3

number.3:
	ret i1 false

else.3:
	%14 = tail call fastcc i1 @fn.same-values(i8* %result.1, i8* %result.2) noinline
	ret i1 %14

else.4:
	%15 = notail call fastcc { i8*, i32, i32 } @fn.describe-value(i8* %pair.1) noinline
	%result-buffer.1 = extractvalue { i8*, i32, i32 } %15, 0
	%result-start.1 = extractvalue { i8*, i32, i32 } %15, 1
	%result-length.1 = extractvalue { i8*, i32, i32 } %15, 2
	call void (i32, i32, i8*, ...) @albsc_fail(i32 2, i32 18, i8* bitcast ([65 x i8]* @text.2 to i8*), i8* %result-buffer.1, i32 %result-start.1, i32 %result-length.1)
	unreachable
}

define internal fastcc i32 @fn.program-start() nounwind #0 noinline optnone {
start.1:
	call void @albsc_expect_arrays()
	%null.1 = inttoptr i64 1 to i8*
	%array.1 = call i8* @albsc.allocate(i32 3, i32 65002, i32 1)
	%0 = getelementptr inbounds i8, i8* %array.1, i64 8
	%1 = bitcast i8* %0 to i32*
	store i32 1, i32* %1, !tbaa !15
	%2 = getelementptr inbounds i8, i8* %array.1, i64 16
	%3 = bitcast i8* %2 to i8**
	store i8* %null.1, i8** %3, !tbaa !17
	%null.2 = inttoptr i64 1 to i8*
	%array.2 = call i8* @albsc.allocate(i32 4, i32 65002, i32 1)
	%4 = getelementptr inbounds i8, i8* %array.2, i64 8
	%5 = bitcast i8* %4 to i32*
	store i32 2, i32* %5, !tbaa !15
	%6 = getelementptr inbounds i8, i8* %array.2, i64 16
	%7 = bitcast i8* %6 to i8**
	store i8* %null.2, i8** %7, !tbaa !17
	%8 = getelementptr inbounds i8, i8* %array.2, i64 24
	%9 = bitcast i8* %8 to i8**
	store i8* %null.2, i8** %9, !tbaa !17
	call void @albsc.retain-any(i8* %null.2)
	%10 = getelementptr inbounds i8, i8* %array.1, i64 8
	%11 = bitcast i8* %10 to i32*
	%length.1 = load i32, i32* %11, !tbaa !15
	%less.1 = icmp slt i32 0, %length.1
	br i1 %less.1, label %passed.1, label %failed.1

failed.1:
	call void (i32, i32, i8*, ...) @albsc_fail(i32 3, i32 13, i8* bitcast ([58 x i8]* @text.3 to i8*), i32 0, i32 %length.1)
	unreachable

passed.1:
	%12 = getelementptr inbounds i8, i8* %array.1, i64 16
	%13 = bitcast i8* %12 to i8**
	%old.1 = load i8*, i8** %13, !tbaa !17
	%14 = getelementptr inbounds i8, i8* %array.1, i64 16
	%15 = bitcast i8* %14 to i8**
	store i8* %array.2, i8** %15, !tbaa !17
	call void @albsc.release-any(i8* %old.1)
	%16 = getelementptr inbounds i8, i8* %array.1, i64 16
	%17 = bitcast i8* %16 to i8**
	%result.1 = load i8*, i8** %17, !tbaa !17
	call void @albsc.retain-any(i8* %result.1)
	call void @albsc.release-object(i8* %array.1)
	%result.2 = notail call fastcc i1 @fn.same(i8* %result.1) noinline
	call void @albsc.release-any(i8* %result.1)
	notail call fastcc void @fn.print-value(i1 %result.2) noinline
	ret i32 0
}

define internal fastcc { i8*, i32, i32 } @fn.describe-value(i8* %value.1) nounwind #0 noinline optnone {
start.1:
	%word.1 = ptrtoint i8* %value.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %immediate.1, label %object.1

immediate.1:
	switch i32 %key.1, label %open-builtin.1 [
		i32 1, label %null.1
		i32 3, label %open-boolean.1
		i32 5, label %open-number.1
	]

object.1:
	%0 = getelementptr inbounds i8, i8* %value.1, i64 4
	%1 = bitcast i8* %0 to i32*
	%header.1 = load i32, i32* %1, !tbaa !7
	%tag.1 = and i32 %header.1, u0xFFFF
	switch i32 %tag.1, label %open-closure.1 [
		i32 65002, label %open-array.1
		i32 5, label %open-string.1
	]

open-boolean.1:
	%word.2 = ptrtoint i8* %value.1 to i64
	%2 = lshr i64 %word.2, 32
	%half.1 = trunc i64 %2 to i32
	%truth.1 = icmp ne i32 %half.1, 0
	br label %boolean.1

open-number.1:
	%word.3 = ptrtoint i8* %value.1 to i64
	%3 = lshr i64 %word.3, 32
	%number.2 = trunc i64 %3 to i32
	br label %number.1

open-builtin.1:
	%word.4 = ptrtoint i8* %value.1 to i64
	%4 = lshr i64 %word.4, 32
	%index.1 = trunc i64 %4 to i32
	br label %builtin.1

open-array.1:
	br label %array.1

open-string.1:
	%5 = getelementptr inbounds i8, i8* %value.1, i64 16
	%6 = bitcast i8* %5 to i64*
	%identity.1 = load i64, i64* %6, !tbaa !9
	%7 = getelementptr inbounds i8, i8* %value.1, i64 8
	%8 = bitcast i8* %7 to i8**
	%bytes-buffer.1 = load i8*, i8** %8, !tbaa !9
	%9 = getelementptr inbounds i8, i8* %value.1, i64 24
	%10 = bitcast i8* %9 to i32*
	%bytes-start.1 = load i32, i32* %10, !tbaa !9
	%11 = getelementptr inbounds i8, i8* %value.1, i64 28
	%12 = bitcast i8* %11 to i32*
	%bytes-length.1 = load i32, i32* %12, !tbaa !9
	br label %string.1

open-closure.1:
	%13 = getelementptr inbounds i8, i8* %value.1, i64 16
	%14 = bitcast i8* %13 to i64*
	%identity.2 = load i64, i64* %14, !tbaa !9
	%15 = getelementptr inbounds i8, i8* %value.1, i64 8
	%16 = bitcast i8* %15 to i8**
	%code.1 = load i8*, i8** %16, !tbaa !9
	br label %closure.1

null.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [4 x i8] }>* @"constant.describe-value/text-buffer" to i8*))
	%17 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [4 x i8] }>* @"constant.describe-value/text-buffer" to i8*), 0
	%18 = insertvalue { i8*, i32, i32 } %17, i32 0, 1
	%19 = insertvalue { i8*, i32, i32 } %18, i32 4, 2
	ret { i8*, i32, i32 } %19

boolean.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [9 x i8] }>* @"constant.describe-value/text-buffer~2" to i8*))
	%20 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [9 x i8] }>* @"constant.describe-value/text-buffer~2" to i8*), 0
	%21 = insertvalue { i8*, i32, i32 } %20, i32 0, 1
	%22 = insertvalue { i8*, i32, i32 } %21, i32 9, 2
	ret { i8*, i32, i32 } %22

number.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~3" to i8*))
	%23 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~3" to i8*), 0
	%24 = insertvalue { i8*, i32, i32 } %23, i32 0, 1
	%25 = insertvalue { i8*, i32, i32 } %24, i32 8, 2
	ret { i8*, i32, i32 } %25

builtin.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [10 x i8] }>* @"constant.describe-value/text-buffer~4" to i8*))
	%26 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [10 x i8] }>* @"constant.describe-value/text-buffer~4" to i8*), 0
	%27 = insertvalue { i8*, i32, i32 } %26, i32 0, 1
	%28 = insertvalue { i8*, i32, i32 } %27, i32 10, 2
	ret { i8*, i32, i32 } %28

array.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~5" to i8*))
	%29 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~5" to i8*), 0
	%30 = insertvalue { i8*, i32, i32 } %29, i32 0, 1
	%31 = insertvalue { i8*, i32, i32 } %30, i32 8, 2
	ret { i8*, i32, i32 } %31

string.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~6" to i8*))
	%32 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [8 x i8] }>* @"constant.describe-value/text-buffer~6" to i8*), 0
	%33 = insertvalue { i8*, i32, i32 } %32, i32 0, 1
	%34 = insertvalue { i8*, i32, i32 } %33, i32 8, 2
	ret { i8*, i32, i32 } %34

closure.1:
	call void @albsc.retain-object(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [9 x i8] }>* @"constant.describe-value/text-buffer~7" to i8*))
	%35 = insertvalue { i8*, i32, i32 } undef, i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [9 x i8] }>* @"constant.describe-value/text-buffer~7" to i8*), 0
	%36 = insertvalue { i8*, i32, i32 } %35, i32 0, 1
	%37 = insertvalue { i8*, i32, i32 } %36, i32 9, 2
	ret { i8*, i32, i32 } %37
}

define internal fastcc i1 @fn.same-values(i8* %left.1, i8* %right.1) nounwind #0 noinline optnone {
start.1:
	%word.1 = ptrtoint i8* %left.1 to i64
	%key.1 = trunc i64 %word.1 to i32
	%low-bit.1 = and i32 %key.1, 1
	%is-immediate.1 = icmp ne i32 %low-bit.1, 0
	br i1 %is-immediate.1, label %immediate.1, label %object.1

immediate.1:
	switch i32 %key.1, label %open-builtin.1 [
		i32 1, label %null.1
		i32 3, label %open-boolean.1
		i32 5, label %open-number.1
	]

object.1:
	%0 = getelementptr inbounds i8, i8* %left.1, i64 4
	%1 = bitcast i8* %0 to i32*
	%header.1 = load i32, i32* %1, !tbaa !7
	%tag.1 = and i32 %header.1, u0xFFFF
	switch i32 %tag.1, label %open-closure.1 [
		i32 65002, label %open-array.1
		i32 5, label %open-string.1
	]

open-boolean.1:
	%word.2 = ptrtoint i8* %left.1 to i64
	%2 = lshr i64 %word.2, 32
	%half.1 = trunc i64 %2 to i32
	%a.1 = icmp ne i32 %half.1, 0
	br label %boolean.1

open-number.1:
	%word.3 = ptrtoint i8* %left.1 to i64
	%3 = lshr i64 %word.3, 32
	%a.2 = trunc i64 %3 to i32
	br label %number.1

open-builtin.1:
	%word.4 = ptrtoint i8* %left.1 to i64
	%4 = lshr i64 %word.4, 32
	%a.3 = trunc i64 %4 to i32
	br label %builtin.1

open-array.1:
	br label %array.1

open-string.1:
	%5 = getelementptr inbounds i8, i8* %left.1, i64 16
	%6 = bitcast i8* %5 to i64*
	%a.4 = load i64, i64* %6, !tbaa !9
	%7 = getelementptr inbounds i8, i8* %left.1, i64 8
	%8 = bitcast i8* %7 to i8**
	%bytes-buffer.1 = load i8*, i8** %8, !tbaa !9
	%9 = getelementptr inbounds i8, i8* %left.1, i64 24
	%10 = bitcast i8* %9 to i32*
	%bytes-start.1 = load i32, i32* %10, !tbaa !9
	%11 = getelementptr inbounds i8, i8* %left.1, i64 28
	%12 = bitcast i8* %11 to i32*
	%bytes-length.1 = load i32, i32* %12, !tbaa !9
	br label %string.1

open-closure.1:
	%13 = getelementptr inbounds i8, i8* %left.1, i64 16
	%14 = bitcast i8* %13 to i64*
	%a.5 = load i64, i64* %14, !tbaa !9
	%15 = getelementptr inbounds i8, i8* %left.1, i64 8
	%16 = bitcast i8* %15 to i8**
	%code.1 = load i8*, i8** %16, !tbaa !9
	br label %closure.1

null.1:
	%word.5 = ptrtoint i8* %right.1 to i64
	%key.2 = trunc i64 %word.5 to i32
	switch i32 %key.2, label %else.1 [
		i32 1, label %null.2
	]

null.2:
	ret i1 true

else.1:
	ret i1 false

boolean.1:
	%word.6 = ptrtoint i8* %right.1 to i64
	%key.3 = trunc i64 %word.6 to i32
	switch i32 %key.3, label %else.2 [
		i32 3, label %open-boolean.2
	]

open-boolean.2:
	%word.7 = ptrtoint i8* %right.1 to i64
	%17 = lshr i64 %word.7, 32
	%half.2 = trunc i64 %17 to i32
	%b.1 = icmp ne i32 %half.2, 0
	br label %boolean.2

boolean.2:
	%18 = icmp eq i1 %a.1, %b.1
	ret i1 %18

else.2:
	ret i1 false

number.1:
	%word.8 = ptrtoint i8* %right.1 to i64
	%key.4 = trunc i64 %word.8 to i32
	switch i32 %key.4, label %else.3 [
		i32 5, label %open-number.2
	]

open-number.2:
	%word.9 = ptrtoint i8* %right.1 to i64
	%19 = lshr i64 %word.9, 32
	%b.2 = trunc i64 %19 to i32
	br label %number.2

number.2:
	%20 = icmp eq i32 %a.2, %b.2
	ret i1 %20

else.3:
	ret i1 false

builtin.1:
	%word.10 = ptrtoint i8* %right.1 to i64
	%key.5 = trunc i64 %word.10 to i32
	switch i32 %key.5, label %else.4 [
		i32 7, label %open-builtin.2
	]

open-builtin.2:
	%word.11 = ptrtoint i8* %right.1 to i64
	%21 = lshr i64 %word.11, 32
	%b.3 = trunc i64 %21 to i32
	br label %builtin.2

builtin.2:
	%22 = icmp eq i32 %a.3, %b.3
	ret i1 %22

else.4:
	ret i1 false

array.1:
	%word.12 = ptrtoint i8* %right.1 to i64
	%key.6 = trunc i64 %word.12 to i32
	%low-bit.2 = and i32 %key.6, 1
	%is-immediate.2 = icmp ne i32 %low-bit.2, 0
	br i1 %is-immediate.2, label %else.5, label %object.2

object.2:
	%23 = getelementptr inbounds i8, i8* %right.1, i64 4
	%24 = bitcast i8* %23 to i32*
	%header.2 = load i32, i32* %24, !tbaa !7
	%tag.2 = and i32 %header.2, u0xFFFF
	switch i32 %tag.2, label %else.5 [
		i32 65002, label %open-array.2
	]

open-array.2:
	br label %array.2

array.2:
	%25 = icmp eq i8* %left.1, %right.1
	ret i1 %25

else.5:
	ret i1 false

string.1:
	%word.13 = ptrtoint i8* %right.1 to i64
	%key.7 = trunc i64 %word.13 to i32
	%low-bit.3 = and i32 %key.7, 1
	%is-immediate.3 = icmp ne i32 %low-bit.3, 0
	br i1 %is-immediate.3, label %else.6, label %object.3

object.3:
	%26 = getelementptr inbounds i8, i8* %right.1, i64 4
	%27 = bitcast i8* %26 to i32*
	%header.3 = load i32, i32* %27, !tbaa !7
	%tag.3 = and i32 %header.3, u0xFFFF
	switch i32 %tag.3, label %else.6 [
		i32 5, label %open-string.2
	]

open-string.2:
	%28 = getelementptr inbounds i8, i8* %right.1, i64 16
	%29 = bitcast i8* %28 to i64*
	%b.4 = load i64, i64* %29, !tbaa !9
	%30 = getelementptr inbounds i8, i8* %right.1, i64 8
	%31 = bitcast i8* %30 to i8**
	%bytes-buffer.2 = load i8*, i8** %31, !tbaa !9
	%32 = getelementptr inbounds i8, i8* %right.1, i64 24
	%33 = bitcast i8* %32 to i32*
	%bytes-start.2 = load i32, i32* %33, !tbaa !9
	%34 = getelementptr inbounds i8, i8* %right.1, i64 28
	%35 = bitcast i8* %34 to i32*
	%bytes-length.2 = load i32, i32* %35, !tbaa !9
	br label %string.2

string.2:
	%36 = icmp eq i64 %a.4, %b.4
	ret i1 %36

else.6:
	ret i1 false

closure.1:
	%word.14 = ptrtoint i8* %right.1 to i64
	%key.8 = trunc i64 %word.14 to i32
	%low-bit.4 = and i32 %key.8, 1
	%is-immediate.4 = icmp ne i32 %low-bit.4, 0
	br i1 %is-immediate.4, label %else.7, label %object.4

object.4:
	%37 = getelementptr inbounds i8, i8* %right.1, i64 4
	%38 = bitcast i8* %37 to i32*
	%header.4 = load i32, i32* %38, !tbaa !7
	%tag.4 = and i32 %header.4, u0xFFFF
	switch i32 %tag.4, label %else.7 [
		i32 6, label %open-closure.2
	]

open-closure.2:
	%39 = getelementptr inbounds i8, i8* %right.1, i64 16
	%40 = bitcast i8* %39 to i64*
	%b.5 = load i64, i64* %40, !tbaa !9
	%41 = getelementptr inbounds i8, i8* %right.1, i64 8
	%42 = bitcast i8* %41 to i8**
	%code.2 = load i8*, i8** %42, !tbaa !9
	br label %closure.2

closure.2:
	%43 = icmp eq i64 %a.5, %b.5
	ret i1 %43

else.7:
	ret i1 false
}

define internal fastcc void @fn.print-value(i1 %value.1) nounwind #0 noinline optnone {
start.1:
	br i1 %value.1, label %then.1, label %else.1

then.1:
	call void @albsc_write_bytes(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [4 x i8] }>* @"constant.print-value/text-buffer" to i8*), i32 0, i32 4)
	br label %after.1

else.1:
	call void @albsc_write_bytes(i8* bitcast (<{ i32, i32, i32, i32, i32, i32, [5 x i8] }>* @"constant.print-value/text-buffer~2" to i8*), i32 0, i32 5)
	br label %after.1

after.1:
	call void @albsc_write_byte(i32 10)
	ret void
}

define internal fastcc void @fn.program-end() nounwind #0 noinline optnone {
start.1:
	ret void
}

define internal i8* @albsc.allocate(i32 %words.1, i32 %tag.1, i32 %counted.1) alwaysinline nounwind {
start.1:
	%0 = zext i32 %words.1 to i64
	%1 = mul i64 %0, 8
	%list.1 = getelementptr inbounds i8, i8* bitcast ([65 x i8*]* @albsc_free_lists to i8*), i64 %1
	%2 = bitcast i8* %list.1 to i8**
	%first.1 = load i8*, i8** %2, !tbaa !21
	%converted.1 = ptrtoint i8* %first.1 to i64
	%unequal.1 = icmp ne i64 %converted.1, 0
	br i1 %unequal.1, label %then.1, label %else.1, !prof !0

then.1:
	br label %after.1

else.1:
	%converted.2 = sext i32 %words.1 to i64
	call preserve_mostcc void @refill.cells(i64 %converted.2)
	%cell.2 = load i8*, i8** @refill.result
	br label %after.1

after.1:
	%cell.1 = phi i8* [ %first.1, %then.1 ], [ %cell.2, %else.1 ]
	%3 = bitcast i8* %cell.1 to i8**
	%load.1 = load i8*, i8** %3, !tbaa !3
	%4 = bitcast i8* %list.1 to i8**
	store i8* %load.1, i8** %4, !tbaa !21
	call void @albsc.set-header(i8* %cell.1, i32 %words.1, i32 %tag.1, i32 %counted.1)
	ret i8* %cell.1
}

define internal void @albsc.retain-any(i8* %value.1) alwaysinline nounwind {
start.1:
	%result.1 = call i1 @albsc.is-immediate(i8* %value.1)
	br i1 %result.1, label %then.1, label %else.1

then.1:
	ret void

else.1:
	call void @albsc.retain-object(i8* %value.1)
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

define internal void @albsc.set-header(i8* %cell.1, i32 %words.1, i32 %tag.1, i32 %counted.1) alwaysinline nounwind {
start.1:
	%product.1 = mul i32 %words.1, 65536
	%product.2 = mul i32 %counted.1, u0x1000000
	%sum.1 = add i32 %product.1, %product.2
	%sum.2 = add i32 %tag.1, %sum.1
	%0 = zext i32 1 to i64
	%1 = zext i32 %sum.2 to i64
	%2 = shl i64 %1, 32
	%halves.1 = or i64 %0, %2
	%3 = bitcast i8* %cell.1 to i64*
	store i64 %halves.1, i64* %3, !tbaa !3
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

@"constant.describe-value/text-buffer" = internal global <{ i32, i32, i32, i32, i32, i32, [4 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 4, i32 4, i32 1, [4 x i8] c"null" }>, align 8
@"constant.describe-value/text-buffer~2" = internal global <{ i32, i32, i32, i32, i32, i32, [9 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 9, i32 9, i32 1, [9 x i8] c"a boolean" }>, align 8
@"constant.describe-value/text-buffer~3" = internal global <{ i32, i32, i32, i32, i32, i32, [8 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 8, i32 8, i32 1, [8 x i8] c"a number" }>, align 8
@"constant.describe-value/text-buffer~4" = internal global <{ i32, i32, i32, i32, i32, i32, [10 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 10, i32 10, i32 1, [10 x i8] c"a built-in" }>, align 8
@"constant.describe-value/text-buffer~5" = internal global <{ i32, i32, i32, i32, i32, i32, [8 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 8, i32 8, i32 1, [8 x i8] c"an array" }>, align 8
@"constant.describe-value/text-buffer~6" = internal global <{ i32, i32, i32, i32, i32, i32, [8 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 8, i32 8, i32 1, [8 x i8] c"a string" }>, align 8
@"constant.describe-value/text-buffer~7" = internal global <{ i32, i32, i32, i32, i32, i32, [9 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 9, i32 9, i32 1, [9 x i8] c"a closure" }>, align 8
@"constant.print-value/text-buffer" = internal global <{ i32, i32, i32, i32, i32, i32, [4 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 4, i32 4, i32 1, [4 x i8] c"TRUE" }>, align 8
@"constant.print-value/text-buffer~2" = internal global <{ i32, i32, i32, i32, i32, i32, [5 x i8] }> <{ i32 u0x10000000, i32 65001, i32 0, i32 5, i32 5, i32 1, [5 x i8] c"FALSE" }>, align 8
@text.1 = private constant [58 x i8] c"arrayLookup got the index %i, but the array has length %i\00"
declare hidden void @albsc_fail(i32 %0, i32 %1, i8* %2, ...) cold noreturn nounwind
@text.2 = private constant [65 x i8] c"arrayLookup needs an array and a number, but got %t and a number\00"
declare hidden void @albsc_expect_arrays() nounwind
@text.3 = private constant [58 x i8] c"arrayInsert got the index %i, but the array has length %i\00"
declare hidden void @albsc_write_bytes(i8* %0, i32 %1, i32 %2) nounwind
declare hidden void @albsc_write_byte(i32 %0) nounwind
declare hidden i8* @albsc_refill(i64 %0) nounwind
@refill.result = internal global i8* null, align 8

define internal preserve_mostcc void @refill.cells(i64 %words) cold noinline nounwind {
start:
	%0 = call i8* @albsc_refill(i64 %words)
	store i8* %0, i8** @refill.result
	ret void
}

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
