#pragma once

#include "core/logic/parse.h"
#include "core/proof/reading.h"
#include "core/prover/prove.h"
