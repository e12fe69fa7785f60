<?php

namespace App\Http\Controllers;

use App\Models\User;
use Illuminate\Support\Str;
use Symfony\Component\HttpFoundation\StreamedResponse;

class DigestController
{
    private const MICROSECONDS_PER_WORD = 60_000;

    /** Streams who wrote how much, word by word. */
    public function __invoke(): StreamedResponse
    {
        $digest = User::has('comments')->withCount('comments')->limit(10)->get()
            ->map(fn (User $user) => "$user->name wrote $user->comments_count ".Str::plural('comment', $user->comments_count).'.')
            ->implode(' ') ?: 'Nobody has written anything yet.';

        return response()->stream(function () use ($digest) {
            foreach (preg_split('/(?= )/', $digest) as $word) {
                // JSON has no raw line breaks, so no word can forge a field.
                $this->send('data: '.json_encode(['content' => $word]));
                usleep(self::MICROSECONDS_PER_WORD);
            }
            $this->send("event: stop\ndata:");
        }, 200, ['Content-Type' => 'text/event-stream', 'Cache-Control' => 'no-cache', 'X-Accel-Buffering' => 'no']);
    }

    private function send(string $event): void
    {
        echo "$event\n\n";
        if (ob_get_level()) {
            ob_flush();
        }
        flush();
    }
}
