// A call's arrays, kept from JavaScript that runs before the call has ended.
//
// That can detach or shrink an ordinary buffer at any time, so the call works on copies of those. A
// shared buffer can only grow, and is used in place, unless it holds integers.
#pragma once

#include "addon/arguments.h"

#include <memory>

class Copies {
public:
  struct Free {
    void operator()(void *memory) const { free_pages(memory); }
  };

  struct Array {
    int position;
    Footprint footprint; // where the caller had it at the start
    Napi::ObjectReference value;
    bool is_shared;
    std::unique_ptr<void, Free> copy;

    // Whether it still holds all its elements.
    bool is_whole() const;
  };

  // As Arguments::admit, and then finds the arrays that the call touches.
  bool admit(const Given &given, Arguments &arguments, Call &call);

  const std::vector<Array> &arrays() const { return arrays_; }

  // Null if the call does not touch that argument.
  const Array *at(int position) const {
    for (const Array &array : arrays_)
      if (array.position == position) return &array;
    return nullptr;
  }

  // Points the call at the copies, or else reports that there is no memory for them.
  bool make(Call &call);

  // Copies back what the call wrote. If an array has been detached or shrunk, it writes nothing and
  // throws. `when` ends that message.
  void give_back(const Call &call, const Arguments &arguments, const char *when) const;

private:
  void find(const Given &given, const Arguments &arguments, const Call &call);

  std::vector<Array> arrays_;
};

// The bytes that a call touches, within a factor of two.
double bytes_in(Footprint footprint);
