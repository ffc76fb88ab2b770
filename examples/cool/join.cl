class Animal { };
class Cat inherits Animal { };
class Dog inherits Animal { };

class Main {
  -- Cat ⊔ Dog is Animal, although this always makes a Cat.
  main() : Cat {
    if true then new Cat else new Dog fi
  };
};
