<?php

namespace App\Broadcasting;

use Illuminate\Broadcasting\Broadcasters\Broadcaster;
use Illuminate\Broadcasting\Broadcasters\UsePusherChannelConventions;
use Illuminate\Support\Arr;

/** Stands in for the `pusher` driver, whose PHP library Debian does not package. */
class SoketiBroadcaster extends Broadcaster
{
    use UsePusherChannelConventions;

    public function __construct(private array $config)
    {
    }

    public function auth($request)
    {
        // The id is signed together with the channel's name, and must not be able to extend it.
        $request->validate([
            'socket_id' => ['required', 'regex:/^\d+\.\d+$/D'],
            'channel_name' => ['required', 'regex:/^(private|presence)-[\w.-]+$/D'],
        ]);
        abort_unless($request->user(), 403);

        return $this->verifyUserCanAccessChannel($request, $this->normalizeChannelName($request->channel_name));
    }

    public function validAuthenticationResponse($request, $result): array
    {
        $member = str_starts_with($request->channel_name, 'presence-')
            ? json_encode(['user_id' => (string) $request->user()->getAuthIdentifier(), 'user_info' => $result])
            : null;
        $signature = $this->sign(implode(':', array_filter([$request->socket_id, $request->channel_name, $member])));

        return array_filter(['auth' => "{$this->config['key']}:$signature", 'channel_data' => $member]);
    }

    public function broadcast(array $channels, $event, array $payload = []): void
    {
        ['host' => $host, 'port' => $port, 'app_id' => $id, 'key' => $key] = $this->config;
        $body = json_encode(array_filter([
            'name' => $event,
            'channels' => $this->formatChannels($channels),
            'socket_id' => Arr::pull($payload, 'socket'),
            'data' => json_encode((object) $payload),
        ]));
        $path = "/apps/$id/events";
        $query = http_build_query([
            'auth_key' => $key,
            'auth_timestamp' => time(),
            'auth_version' => '1.0',
            'body_md5' => md5($body),
        ]);
        $signature = $this->sign("POST\n$path\n$query");

        file_get_contents("http://$host:$port$path?$query&auth_signature=$signature", false, stream_context_create([
            'http' => ['method' => 'POST', 'header' => 'Content-Type: application/json', 'content' => $body, 'timeout' => 2],
        ]));
    }

    private function sign(string $text): string
    {
        return hash_hmac('sha256', $text, $this->config['secret']);
    }
}
