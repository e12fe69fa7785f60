<?php

namespace App\Providers;

use App\Broadcasting\SoketiBroadcaster;
use App\Models\Comment;
use App\Models\User;
use Illuminate\Support\Facades\Broadcast;
use Illuminate\Support\Facades\Gate;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\ServiceProvider;

class AppServiceProvider extends ServiceProvider
{
    public function boot(): void
    {
        Gate::define('change', fn (User $user, Comment $comment) => $comment->user->is($user));

        Broadcast::extend('soketi', fn ($app, array $config) => new SoketiBroadcaster($config));
        // Not Broadcast::routes(), which leaves out the CSRF check.
        Route::middleware('web')->post('/broadcasting/auth', fn () => Broadcast::auth(request()));
        require base_path('routes/channels.php');

        Route::middleware('web')->group(base_path('routes/web.php'));
        Route::getRoutes()->refreshNameLookups();
    }
}
