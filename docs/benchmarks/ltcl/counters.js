/**
 * @param {number} balance
 * @returns {(amount: number) => number}
 */
function account(balance) {
  let payments = 0;
  return (amount) => {
    payments++;
    balance = (balance + amount + (payments % 3)) % 10007;
    return balance;
  };
}

/** @param {number} size */
function main(size) {
  const accounts = Array.from({ length: 100 }, (_, i) => account(i));
  let total = 0;
  for (let round = 0; round < size; round++) {
    for (let i = 0; i < 100; i++) total += accounts[i](i);
    total %= 1000003;
  }
  console.log(total);
}

main(Number(process.argv[2]));
