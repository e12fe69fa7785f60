<?php

namespace App\Notifications;

use App\Models\User;
use Illuminate\Notifications\Notification;

class Mentioned extends Notification
{
    public function __construct(private User $by)
    {
    }

    public function via(): array
    {
        return ['broadcast'];
    }

    public function toArray(): array
    {
        return ['message' => "{$this->by->name} mentioned you.", 'level' => 'info'];
    }
}
