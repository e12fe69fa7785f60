<?php

return [
    'default' => 'soketi',
    'connections' => [
        'soketi' => [
            'driver' => 'soketi',
            'host' => '127.0.0.1',
            'port' => (int) env('SOCKET_PORT'),
            'app_id' => env('SOCKET_APP_ID'),
            'key' => env('SOCKET_KEY'),
            'secret' => env('SOCKET_SECRET'),
        ],
    ],
];
