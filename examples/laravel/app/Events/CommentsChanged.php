<?php

namespace App\Events;

use Illuminate\Broadcasting\InteractsWithSockets;
use Illuminate\Broadcasting\PrivateChannel;
use Illuminate\Contracts\Broadcasting\ShouldBroadcastNow;

/** Carries nothing: each reader fetches the list as it looks for them. */
class CommentsChanged implements ShouldBroadcastNow
{
    use InteractsWithSockets;

    public function broadcastOn(): PrivateChannel
    {
        return new PrivateChannel('comments');
    }
}
