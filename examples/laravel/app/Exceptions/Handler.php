<?php

namespace App\Exceptions;

use Illuminate\Foundation\Exceptions\Handler as ExceptionHandler;
use Throwable;

class Handler extends ExceptionHandler
{
    /** A failed validation then answers 422 with `errors`, which genX puts on the fields. */
    protected function shouldReturnJson($request, Throwable $e): bool
    {
        return $request->hasHeader('HX-Request') || parent::shouldReturnJson($request, $e);
    }
}
