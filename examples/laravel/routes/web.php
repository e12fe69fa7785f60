<?php

use App\Http\Controllers\CommentController;
use App\Http\Controllers\DigestController;
use App\Models\User;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;
use Illuminate\Support\Facades\Route;

// A name is enough here. A real app has its own login.
Route::view('/login', 'login')->name('login');
Route::post('/login', function (Request $request) {
    Auth::login(User::firstOrCreate($request->validate(['name' => 'required|string|alpha_dash|max:24'])));
    $request->session()->regenerate();

    return redirect('/');
});

Route::middleware('auth')->group(function () {
    Route::get('/', [CommentController::class, 'index'])->name('home');
    Route::get('/comments', [CommentController::class, 'index']);
    Route::post('/comments', [CommentController::class, 'store']);
    Route::put('/comments/{comment}', [CommentController::class, 'update'])->middleware('can:change,comment');
    Route::delete('/comments/{comment}', [CommentController::class, 'destroy'])->middleware('can:change,comment');
    Route::post('/digest', DigestController::class);
});
