<?php

return [
    'alpha_dash' => 'The :attribute may have only letters, numbers and dashes.',
    'max' => ['string' => 'The :attribute may have at most :max characters.'],
    'min' => ['string' => 'The :attribute needs at least :min characters.'],
    'required' => 'The :attribute is required.',
    'string' => 'The :attribute must be text.',
    'attributes' => ['body' => 'comment'],
];
