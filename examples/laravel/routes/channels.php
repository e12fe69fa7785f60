<?php

use App\Models\User;
use Illuminate\Support\Facades\Broadcast;

Broadcast::channel('comments', fn (User $user) => true);
Broadcast::channel('room', fn (User $user) => ['name' => $user->name]);
Broadcast::channel('App.Models.User.{id}', fn (User $user, string $id) => $user->id === (int) $id);
