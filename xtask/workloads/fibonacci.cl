class Main {
  fibonacci(n : Int) : Int {
    if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2) fi
  };
  main() : Int { fibonacci(SIZE) };
};
